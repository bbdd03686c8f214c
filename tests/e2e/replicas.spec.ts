import { freePort, startRedis, startVarnish } from '../support/infrastructure';
import { startPortico } from '../support/process';
import { append, save, twoParagraphs } from './support/editing';
import { ADMIN, apiOf, expect, open, test } from './support/fixtures';

test.skip(({ backend }) => backend !== 'plone', 'Replicas share a Plone.');

test('behind Varnish, two replicas show a change at once, and a returning visitor keeps JavaScript', async ({
  page,
  browser,
  folder,
  api,
}) => {
  const { path } = await api.create(folder, twoParagraphs());
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const redis = await startRedis();
  const env = {
    RAZZLE_INTERNAL_API_PATH: process.env.PLONE_URL!,
    PORTICO_TRUST_PROXY: 'loopback',
    // Long enough that only a purge can bring a change.
    PORTICO_CACHE_SECONDS: '3600',
    PORTICO_REDIS_URL: redis.url,
    PORTICO_PURGE_URLS: url,
  };
  let replicas = await Promise.all([startPortico(env), startPortico(env)]);
  let varnish = await startVarnish(port, replicas);
  const visitor = await browser.newContext();
  try {
    const reader = await visitor.newPage();
    const read = async (origin: string) => (await visitor.request.get(origin + path)).text();
    for (const replica of replicas) await read(replica.url);
    await open(reader, url + path);

    await open(page, `${url}/login?return_url=${path}/edit`);
    await page.getByLabel('User name').fill(ADMIN.login);
    await page.getByLabel('Password', { exact: true }).fill(ADMIN.password);
    await page.keyboard.press('Enter');
    await append(page, 0, ' more');
    await save(page);
    for (const { url: origin } of [...replicas, { url }])
      await expect.poll(() => read(origin)).toContain('One more');
    await open(reader, url + path);
    await expect(reader.getByText('One more')).toBeVisible();

    // New processes render the same page with other nonces, and the browser still has the old one.
    await Promise.all([varnish, ...replicas].map((server) => server.stop()));
    replicas = await Promise.all([startPortico(env), startPortico(env)]);
    varnish = await startVarnish(port, replicas);
    await read(url);
    await reader.goto('about:blank');
    await open(reader, url + path);

    await apiOf(url).post(`${path}/@workflow/retract`, {});
    await expect.poll(async () => (await visitor.request.get(url + path)).status()).toBe(401);
  } finally {
    await visitor.close();
    await Promise.all([varnish, redis, ...replicas].map((server) => server.stop()));
  }
});
