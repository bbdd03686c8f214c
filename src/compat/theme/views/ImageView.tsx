import type { ReactNode } from 'react';
import { useTranslate } from '../../../i18n/translate';
import type { ViewProps } from '../../../registry/types';
import { ContentHeading } from '../../../site/views/ContentHeading';
import { Link } from '../../../ui/Link';
import { Container } from '../Container';
import { RegisteredImage } from '../RegisteredImage';

export default function ImageView({ content }: ViewProps): ReactNode {
  const t = useTranslate();
  return (
    <Container className="view-wrapper">
      <ContentHeading content={content} />
      {content.image && (
        <Link href={content.image.download}>
          <RegisteredImage item={content} imageField="image" alt={content.title} loading="eager" responsive />
          <figcaption>{t({ id: 'Download' })}</figcaption>
        </Link>
      )}
    </Container>
  );
}
