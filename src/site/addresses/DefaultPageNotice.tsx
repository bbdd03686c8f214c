import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { selectCanEdit } from '../../content/can-edit';
import { usePreloaded } from '../../content/preloaded';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { Link } from '../../ui/Link';
import { Notice } from '../../ui/Notice';
import { defaultPageRead } from './default-page';

/** Editors get the folder itself, so that the toolbar acts on it. This tells them what everyone else gets. */
export default function DefaultPageNotice({ content }: { content: Content }): ReactNode {
  const t = useTranslate();
  const { data: page } = usePreloaded(useAppSelector(selectCanEdit) ? defaultPageRead(content) : null);
  if (!page) return null;
  return (
    <div className="block-flow">
      <Notice>
        {t({ id: 'At this address, visitors see the folder’s default page:' })}{' '}
        <Link item={page}>{page.title || page['@id']}</Link>
      </Notice>
    </div>
  );
}
