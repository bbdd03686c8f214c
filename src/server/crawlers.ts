import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { type Response, Router } from 'express';
import { noAnswer } from '../api/errors';
import type { Batch, SiteInfo } from '../api/types';
import { encodePath } from '../api/urls';
import { config } from '../registry/config';
import { escapeMarkup } from './document';
import { HttpError } from './errors';

/** Items in one sitemap file. Larger sites are listed in full by `/sitemap-index.xml`. */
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

/** `robots.txt` and the XML sitemaps, at the addresses that Volto has them. */
export function crawlerRoutes(): Router {
  const router = Router();

  router.get('/robots.txt', async (_request, response) => {
    const site = await response.locals.publicApi.get<SiteInfo | undefined>('/@site');
    const text =
      site?.['plone.robots_txt'] || 'Sitemap: {portal_url}/sitemap-index.xml\n\nUser-agent: *\nDisallow:\n';
    response
      .type('text')
      .set('Cache-Control', CACHING)
      .send(text.replaceAll('{portal_url}', siteOf(response)));
  });

  router.get('/sitemap-index.xml', async (_request, response) => {
    const { items_total: total } = await findPublic(response, 0, 1);
    const entries = Array.from(
      { length: Math.max(1, Math.ceil(total / SITEMAP_SIZE)) },
      (_, index) =>
        `<sitemap><loc>${escapeMarkup(siteOf(response))}/sitemap${index + 1}.xml.gz</loc></sitemap>`,
    );
    response.type('xml').set('Cache-Control', CACHING).send(xml('sitemapindex', entries));
  });

  router.get(/^\/sitemap([1-9]\d{0,4})?\.xml(\.gz)?$/, async (request, response) => {
    const text = await sitemap(response, Number(request.params[0] ?? 1));
    response.set('Cache-Control', CACHING);
    if (request.params[1]) response.type('application/x-gzip').send(await promisify(gzip)(text));
    else response.type('xml').send(text);
  });

  return router;
}
