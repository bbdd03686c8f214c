import { text } from 'node:stream/consumers';
import { expect, serveSite, standIn, test as base } from './support';

/** Stands for Matomo's script: it sends each instruction of the page to the tracker's address. */
const TRACKER = `const address = _paq.find(([name]) => name === 'setTrackerUrl')[1];
  const send = (instruction) => fetch(address, { method: 'POST', body: JSON.stringify(instruction) });
  _paq.forEach(send);
  _paq.push = send;`;

const linkTo = (url: string) => ({
  '@type': 'slate',
  value: [{ type: 'p', children: [{ type: 'link', data: { url }, children: [{ text: 'Onwards' }] }] }],
});

const test = base.extend<object, { service: { url: string; received: string[] } }>({
  service: [
    async ({ backend: _ }, provide) => {
      const received: string[] = [];
      const { url, stop } = await standIn(async (request, response) => {
        received.push(`${request.url} ${await text(request)}`);
        response.writeHead(200, { 'Content-Type': 'text/javascript', 'Access-Control-Allow-Origin': '*' });
        response.end(request.url === '/matomo.js' ? TRACKER : '{}');
      });
      await provide({ url, received });
      stop();
    },
    { scope: 'worker' },
  ],
  site: [
    ({ service: { url } }, provide) =>
      serveSite(
        '.',
        {
          RAZZLE_MATOMO_URL: `${url}/`,
          RAZZLE_MATOMO_SITE_ID: '7',
          RAZZLE_SENTRY_DSN: `${url.replace('//', '//key@')}/1`,
        },
        provide,
      ),
    { scope: 'worker', timeout: 120_000 },
  ],
  async context({ context, service }, provide) {
    await context.route(`${service.url}/**`, (route) => route.continue());
    await provide(context);
  },
});

test('Matomo counts the first page and the next, for the site that its variables name', async ({
  api,
  folder,
  page,
  visit,
  service,
}) => {
  const next = await api.create(folder, { title: 'Second stop' });
  await visit(await api.create(folder, { title: 'First stop', blocks: [linkTo(next.path)] }));
  const sent = () => service.received.join('\n');
  await expect.poll(sent).toContain('/matomo.php ["setSiteId","7"]');
  await expect.poll(sent).toContain('["setDocumentTitle","First stop"]');
  await page.getByRole('link', { name: 'Onwards' }).click();
  await expect.poll(sent).toContain('["setDocumentTitle","Second stop"]');
});

test('Sentry hears of a block that throws, from the browser', async ({
  api,
  folder,
  page,
  visit,
  service,
}) => {
  // This block's view reads a list that only its edit side makes.
  const broken = await api.create(folder, { blocks: [{ '@type': '__grid' }] });
  await visit(await api.create(folder, { blocks: [linkTo(broken.path)] }));
  // The add-on drops errors that come before its library has loaded.
  await page.waitForFunction('window.__SENTRY__?.hub?.getClient()');
  await page.getByRole('link', { name: 'Onwards' }).click();
  await expect
    .poll(() => service.received.join('\n'))
    .toMatch(/^\/api\/1\/envelope\/.*sentry\.javascript\.browser[^]*reading 'length'/m);
});
