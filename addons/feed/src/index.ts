import type { Config } from 'portico-cms';
import { FeedLink } from './FeedLink';
import { serveFeed } from './route.server';

declare module 'portico-cms' {
  interface Settings {
    /** The content types that feeds list, and how many items. Default: the 30 newest news items and events. */
    feed: { types: string[]; size: number };
  }
}

export default function applyConfig(config: Config): Config {
  config.settings.feed = { types: ['News Item', 'Event'], size: 30 };
  config.settings.appExtras.push({ match: '', component: FeedLink });
  if (__SERVER__) config.settings.expressMiddleware.push(serveFeed);
  return config;
}
