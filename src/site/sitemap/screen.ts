import { lazyComponent } from '../../code-splitting/lazy';
import type { ScreenDefinition } from '../../registry/screens';

export const sitemapScreen: ScreenDefinition = {
  path: 'sitemap',
  component: lazyComponent(() => import('./SitemapPage')),
};
