import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { type Response, Router } from 'express';
import { noAnswer } from '../api/errors';
import type { Batch, SiteInfo } from '../api/types';
import { API_SEGMENT, encodePath, FILE_PATH, isWithin, unescaped } from '../api/urls';
import { config } from '../registry/config';
import { escapeMarkup } from './document';
import { HttpError } from './errors';

/** Items in one sitemap file. An index lists the files. */
const SITEMAP_SIZE = 5000;
const CACHING = 'public, max-age=600';

const siteOf = (response: Response): string => response.locals.origin + config.settings.subpathPrefix;

function xml(root: string, entries: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</${root}>\n`;
}

/** Always as a visitor: whoever asks, the answer may be cached for everyone. */
async function findPublic(response: Response, start: number, size: number): Promise<Batch> {
  const params = {
    b_start: start,
    b_size: size,
    metadata_fields: 'modified',
    sort_on: 'created',
    use_site_search_settings: 1,
  };
  const batch = await response.locals.publicApi.get<Partial<Batch> | undefined>('/@search', { params });
  if (!Array.isArray(batch?.items)) throw noAnswer('malformed');
  return batch as Batch;
}

async function sitemap(response: Response, number: number): Promise<string> {
  const { items } = await findPublic(response, (number - 1) * SITEMAP_SIZE, SITEMAP_SIZE);
  if (items.length === 0 && number > 1) throw new HttpError(404, 'There is no such sitemap.');
  const entries = items.map(({ '@id': path, modified }) => {
    const lastModified = typeof modified === 'string' ? `<lastmod>${escapeMarkup(modified)}</lastmod>` : '';
    return `<url><loc>${escapeMarkup(siteOf(response) + encodePath(path))}</loc>${lastModified}</url>`;
  });
  return xml('urlset', entries);
}

async function countSitemaps(response: Response): Promise<number> {
  const { items_total: total } = await findPublic(response, 0, 1);
  return Math.max(1, Math.ceil(total / SITEMAP_SIZE));
}

function sitemapIndex(response: Response, count: number): string {
  const entries = Array.from(
    { length: count },
    (_, index) =>
      `<sitemap><loc>${escapeMarkup(siteOf(response))}/sitemap${index + 1}.xml.gz</loc></sitemap>`,
  );
  return xml('sitemapindex', entries);
}

async function sendXml(response: Response, text: string, zipped: boolean): Promise<void> {
  response.set('Cache-Control', CACHING);
  if (zipped) response.type('application/x-gzip').send(await promisify(gzip)(text));
  else response.type('xml').send(text);
}

/** The names of sitemaps that Volto also answers below any folder, such as a language's. */
const SITEMAP_IN_FOLDER = /^\/.+(\/sitemap(?:-index\.xml|\d*\.xml\.gz))$/;

/** `robots.txt` and the XML sitemaps, at the addresses that Volto has them. `robotsText` overrides the site's own. */
export function crawlerRoutes(robotsText?: string): Router {
  const router = Router();

  router.use((request, _response, next) => {
    const isApi = isWithin(API_SEGMENT, unescaped(request.path)) || FILE_PATH.test(request.path);
    const atRoot = !isApi && request.method === 'GET' && SITEMAP_IN_FOLDER.exec(request.path)?.[1];
    if (atRoot) request.url = atRoot;
    next();
  });

  router.get('/robots.txt', async (_request, response) => {
    const text =
      robotsText ||
      (await response.locals.publicApi.get<SiteInfo | undefined>('/@site'))?.['plone.robots_txt'] ||
      'Sitemap: {portal_url}/sitemap-index.xml\n\nUser-agent: *\nDisallow:\n';
    response
      .type('text')
      .set('Cache-Control', CACHING)
      .send(text.replaceAll('{portal_url}', siteOf(response)));
  });

  router.get('/sitemap-index.xml', async (_request, response) => {
    await sendXml(response, sitemapIndex(response, await countSitemaps(response)), false);
  });

  router.get(/^\/sitemap([1-9]\d{0,4})?\.xml(\.gz)?$/, async ({ params }, response) => {
    const [number, zipped] = [Number(params[0]), !!params[1]];
    if (number) return sendXml(response, await sitemap(response, number), zipped);
    const count = await countSitemaps(response);
    // `/sitemap.xml` lists the pages themselves for as long as they fit into one file.
    const text = zipped || count > 1 ? sitemapIndex(response, count) : await sitemap(response, 1);
    await sendXml(response, text, zipped);
  });

  return router;
}
