import type { RequestHandler } from 'express';
import { type Batch, config, type Content, joinPath, toHref } from 'portico-cms';
import { renderRss } from './rss';

/** Answers `/rss.xml`, and the same below any folder, with what was last published there. */
export const serveFeed: RequestHandler = async (request, response, next) => {
  const folder = /^(.*\/)rss\.xml$/.exec(request.path)?.[1];
  if (!folder || !['GET', 'HEAD'].includes(request.method)) return next();
  // As a visitor, whoever asks: a feed is passed on and cached.
  const { publicApi, origin } = response.locals;
  const { types, size } = config.settings.feed;
  const [channel, { items }] = await Promise.all([
    publicApi.get<Content>(folder, { params: { include_items: false } }),
    publicApi.get<Batch>(joinPath(folder, '@search'), {
      params: {
        portal_type: types,
        sort_on: 'effective',
        sort_order: 'descending',
        b_size: size,
        metadata_fields: ['effective', 'UID'],
      },
    }),
  ]);
  const rss = renderRss(channel, items, (path) => new URL(toHref(path), origin).href);
  response.type('application/rss+xml').set('Cache-Control', 'public, max-age=300').send(rss);
};
