import type { ReactNode } from 'react';
import { useTranslate } from '../../../i18n/translate';
import type { ViewProps } from '../../../registry/types';
import { ContentHeading } from '../../../site/views/ContentHeading';
import { Link } from '../../../ui/Link';
import { Container } from '../Container';

export default function FileView({ content }: ViewProps): ReactNode {
  const t = useTranslate();
  const { file } = content;
  return (
    <Container className="view-wrapper">
      <ContentHeading content={content} />
      {file && <Link href={file.download}>{file.filename || t({ id: 'Download' })}</Link>}
    </Container>
  );
}
