import { gate } from '../support/gate';
import { pageFor, startMockBackend } from '../support/mock-backend';
import { startPortico } from '../support/process';
import { test as base, expect, open, paragraph } from './support/fixtures';

const test = base.extend<{ prefix: string; mock: Awaited<ReturnType<typeof startMockBackend>> }>({
  prefix: ['', { option: true }],
  async mock({ prefix: _prefix }, provide) {
    const mock = await startMockBackend();
    await provide(mock);
    await mock.close();
  },
  async baseURL({ mock, prefix }, provide) {
    const server = await startPortico({ RAZZLE_INTERNAL_API_PATH: mock.url, RAZZLE_SUBPATH_PREFIX: prefix });
    await provide(new URL(server.url).origin);
    await server.stop('SIGKILL');
  },
});

test.skip(({ backend }) => backend !== 'embedded', 'These run against a mock, so once is enough.');

const withBlocks = (call, list) => {
  const blocks = {
    title: { '@type': 'title' },
    ...Object.fromEntries(list.map((block, index) => [`b${index}`, block])),
  };
  return pageFor(call, { blocks, blocks_layout: { items: Object.keys(blocks) } });
};
const linkTo = (url, text = 'Follow') => ({
  '@type': 'slate',
  value: [{ type: 'p', children: [{ type: 'link', data: { url }, children: [{ text }] }] }],
});
const filler = Array.from({ length: 80 }, (_, index) => paragraph(`Paragraph ${index}`));
const heading = (page) => page.getByRole('heading', { level: 1 });
const menuLink = (page, id) => page.getByRole('link', { name: `Go to ${id}` }).first();

test('hydration repeats no request, and a navigation makes one without a page load', async ({
  page,
  mock,
}) => {
  const requests: string[] = [];
  page.on(
    'request',
    (request) =>
      /document|xhr|fetch/.test(request.resourceType()) && requests.push(new URL(request.url()).pathname),
  );
  await open(page, '/start');
  await menuLink(page, 'a').click();
  await expect(heading(page)).toHaveText('Title of /a');
  expect(requests).toEqual(['/start', '/++api++/a']);
  expect(mock.calls.map(({ path }) => path).sort()).toEqual(['/@site', '/a', '/start']);
});

test('resting on a link loads its page ahead', async ({ page, mock }) => {
  await open(page, '/start');
  await menuLink(page, 'b').hover();
  await expect.poll(() => mock.calls.map(({ path }) => path)).toContain('/b');
  await menuLink(page, 'b').click();
  await expect(heading(page)).toHaveText('Title of /b');
  expect(mock.calls.filter(({ path }) => path === '/b')).toHaveLength(1);
});

for (const outcome of ['answers', 'fails']) {
  test(`a slow page that ${outcome} late never replaces the one chosen after it`, async ({ page, mock }) => {
    const release = gate();
    mock.answer = async ({ path }, response) => {
      if (path !== '/a') return undefined;
      await release.opened;
      return outcome === 'fails' ? response.writeHead(500).end() : undefined;
    };
    await open(page, '/start');
    await menuLink(page, 'a').click();
    await expect(page.getByRole('progressbar')).toBeAttached();
    await expect(heading(page)).toHaveText('Title of /start');
    await menuLink(page, 'b').click();
    await expect(heading(page)).toHaveText('Title of /b');
    release.open();
    await page.evaluate(() => fetch('/++api++/a').then((response) => response.text()));
    await expect(heading(page)).toHaveText('Title of /b');
    await expect(page).toHaveTitle(/Title of \/b/);
    await expect(page.getByRole('navigation', { name: /breadcrumb/i })).toContainText('Title of /b');
    await expect(page.getByRole('progressbar')).toHaveCount(0);
  });
}

test('a link to moved content replaces its history entry', async ({ page, mock }) => {
  mock.answer = (call, response) => {
    if (call.path === '/old')
      return response.writeHead(301, { Location: '/++api++/new?expand=actions' }).end();
    if (call.path === '/start') return withBlocks(call, [linkTo('/old?x=1')]);
  };
  await open(page, '/start');
  await page.getByRole('link', { name: 'Follow' }).click();
  await expect(heading(page)).toHaveText('Title of /new');
  await expect(page).toHaveURL('/new?x=1');
  await page.goBack();
  await expect(heading(page)).toHaveText('Title of /start');
});

test('a click sends each path encoded exactly once', async ({ page, mock }) => {
  const paths = {
    '/città': '/citt%C3%A0',
    '/a b': '/a%20b',
    '/日本語': '/%E6%97%A5%E6%9C%AC%E8%AA%9E',
    '/100%25': '/100%25',
  };
  mock.answer = (call) =>
    withBlocks(
      call,
      Object.keys(paths).map((path) => linkTo(path, `Link ${path}`)),
    );
  await open(page, '/start');
  for (const [path, encoded] of Object.entries(paths)) {
    await page.getByRole('link', { name: `Link ${path}` }).click();
    await expect(heading(page)).toHaveText(`Title of ${decodeURIComponent(encoded)}`);
    await expect(page).toHaveURL(encoded);
  }
  expect(new Set(mock.calls.map(({ path }) => path))).toEqual(
    new Set(['/@site', '/start', ...Object.values(paths)]),
  );
});

test('a page stays, at its anchor, when the API fails after it was sent, and Back restores the position', async ({
  page,
  mock,
}) => {
  const section = {
    '@type': 'slate',
    plaintext: 'Section',
    value: [{ type: 'h2', children: [{ text: 'Section' }] }],
  };
  mock.answer = (call) => withBlocks(call, [...filler, section, linkTo('/a'), ...filler]);
  await page.route('**/++api++/**', (route) => route.abort());
  await open(page, '/page#section');
  await expect(page.getByRole('heading', { name: 'Section' })).toBeInViewport();
  await page.unrouteAll();

  const link = page.getByRole('link', { name: 'Follow' });
  await link.evaluate((element) => element.scrollIntoView({ block: 'center', behavior: 'instant' }));
  const position = await page.evaluate(() => scrollY);
  await link.click();
  await expect(heading(page)).toHaveText('Title of /a');
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.goBack();
  await expect(heading(page)).toHaveText('Title of /page');
  expect(await page.evaluate(() => scrollY)).toBe(position);
});

test('a block that throws leaves the rest standing and working in the browser', async ({
  page,
  mock,
  problems,
}) => {
  const broken = { '@type': 'teaser', href: [{ '@id': '/x' }], title: { not: 'text' }, overwrite: true };
  mock.answer = (call) => withBlocks(call, [broken, paragraph('Still here')]);
  expect(await (await open(page, '/start')).text()).toContain('>Still here<');
  await expect(page.getByText('Still here')).toBeVisible();
  await menuLink(page, 'a').click();
  await expect(heading(page)).toHaveText('Title of /a');
  await expect(page.getByText('Still here')).toBeVisible();
  expect(problems.splice(0)).not.toEqual([]);
});

test.describe('under a subpath', () => {
  test.use({ prefix: '/site' });

  test('nothing is requested outside it', async ({ page }) => {
    const paths: string[] = [];
    page.on('request', (request) => paths.push(new URL(request.url()).pathname));
    await open(page, '/site');
    await menuLink(page, 'a').click();
    await expect(heading(page)).toHaveText('Title of /a');
    await expect(page).toHaveURL('/site/a');
    await page.getByRole('link', { name: 'Log in' }).first().click();
    await expect(page.getByLabel('Password', { exact: true })).toBeVisible();
    expect(paths).toContain('/site/++api++/a');
    expect(paths.filter((path) => !/^\/site(?!\/site\/)(\/|$)/.test(path))).toEqual([]);
  });
});
