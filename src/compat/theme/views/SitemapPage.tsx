import type { ReactNode } from 'react';
import type { RouteProps } from '../../../registry/types';
import Sitemap from '../../../site/sitemap/SitemapPage';
import { Container } from '../Container';

export default function SitemapPage(props: RouteProps): ReactNode {
  return (
    <div id="page-sitemap">
      <Container className="view-wrapper">
        <Sitemap {...props} />
      </Container>
    </div>
  );
}

SitemapPage.reduxAsyncConnect = Sitemap.reduxAsyncConnect;
