import type { ReactNode } from 'react';
import { config } from '../../../registry/config';
import type { ViewProps } from '../../../registry/types';
import { ContentHeading } from '../../../site/views/ContentHeading';
import { StoredHtml } from '../../../site/views/StoredHtml';
import { pageIn } from '../../../ui/paging';
import { Container } from '../Container';
import { Pagination } from '../Pagination';

export function FolderView({ content, location, children }: ViewProps & { children: ReactNode }): ReactNode {
  const { items = [], items_total: total = items.length } = content;
  return (
    <Container className="view-wrapper">
      <article id="content">
        <header>
          <ContentHeading content={content} />
        </header>
        <section id="content-core" className="block listing">
          <StoredHtml value={content.text} />
          {children}
          <Pagination
            page={pageIn(location.search)}
            total={total}
            pageSize={config.settings.defaultPageSize}
          />
        </section>
      </article>
    </Container>
  );
}
