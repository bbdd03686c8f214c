import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { config } from '../../registry/config';
import type { ViewProps } from '../../registry/types';
import { Pagination } from '../../ui/Pagination';
import { pageIn } from '../../ui/paging';
import { ContentHeading } from './ContentHeading';
import { StoredHtml } from './StoredHtml';

/** What the layouts of a folder share: its heading, and paging around the items. */
export function FolderView({ content, location, children }: ViewProps & { children: ReactNode }): ReactNode {
  const t = useTranslate();
  const { items = [], items_total: total = items.length } = content;
  return (
    <div id="page-document" className="block-flow">
      <ContentHeading content={content} />
      <StoredHtml value={content.text} />
      <div className="block listing">
        {items.length > 0
          ? children
          : total === 0 && <p className="muted">{t({ id: 'This folder is empty.' })}</p>}
        <Pagination page={pageIn(location.search)} total={total} pageSize={config.settings.defaultPageSize} />
      </div>
    </div>
  );
}
