import { toHref } from 'portico-cms';
import type { ReactNode } from 'react';

/** Lets browsers and feed readers find the site's feed from any page. */
export function FeedLink(): ReactNode {
  return <link rel="alternate" type="application/rss+xml" href={toHref('/rss.xml')} />;
}
