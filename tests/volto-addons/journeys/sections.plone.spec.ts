import { request as forward } from 'node:http';
import { unique } from '../../e2e/support/fixtures';
import { expect, serveSite, standIn, test as base } from './support';

const COLUMN = {
  id: 1,
  title: 'Find us',
  visible: true,
  titleLink: [],
  text: { data: '<p>By the pier</p>' },
};

const test = base.extend({
  site: [
    async ({ backend: _ }, provide) => {
      const plone = new URL(process.env.PLONE_URL!);
      // Plone, with the one service of the footer's Python half answered here.
      const backend = await standIn((request, response) => {
        const { url, method, headers } = request;
        if (url!.includes('/@footer-columns')) {
          response.setHeader('Content-Type', 'application/json');
          return response.end(JSON.stringify([{ rootPath: '/', items: [COLUMN] }]));
        }
        const relayed = forward(plone.origin + url, { method, headers }, (answer) =>
          answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
        );
        request.pipe(relayed.on('error', () => response.destroy()));
      });
      await serveSite('second', { RAZZLE_INTERNAL_API_PATH: backend.url + plone.pathname }, provide);
      backend.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

test('the footer shows the columns that the backend holds', async ({ folder, page, visit }) => {
  await visit({ '@id': folder });
  await expect(page.locator('.footer-columns')).toHaveText('Find usBy the pier');
});

test('a subsite marks its own pages and no others', async ({ api, folder, page, visit }) => {
  const title = unique('Library');
  const subsite = await api.create(folder, { '@type': 'Subsite', title, blocks: [{ '@type': 'title' }] });
  const inner = await api.create(subsite.path, { blocks: [{ '@type': 'title' }] });
  await visit(inner);
  await expect(page.locator('body.subsite:not(.subsite-root)')).toBeAttached();
  await visit(subsite);
  await expect(page.locator('body.subsite.subsite-root')).toBeAttached();
  await visit({ '@id': folder });
  await expect(page.locator('body.subsite')).toHaveCount(0);
});
