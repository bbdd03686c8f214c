import { readFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { extract } from 'tar';
import { listFiles } from '../../src/tooling/files/paths';
import { launchOptions } from '../support/chromium';
import { makeFolder } from '../support/folder';
import { startPortico } from '../support/process';
import { ADMIN, apiOf, paragraph } from '../support/site-api';
import { offerGerman, run, TARBALL, textAt } from './support';
import { COOKIEPLONE, OLDER_LAYOUT } from './volto-projects';

// The second site lies inside the first, and so finds its packages: one install serves both.
const first = path.join(makeFolder(), 'harbour');
const second = path.join(first, 'orchard');
const servers = [];
let portico, browser;

beforeAll(async () => {
  const unpacked = makeFolder();
  await extract({ file: TARBALL, cwd: unpacked });
  portico = ['node', path.join(unpacked, 'package/bin/portico.js')];
  browser = await chromium.launch(launchOptions());
});

afterAll(() => Promise.all([browser?.close(), ...servers.map((server) => server.stop())]));

async function migrateAndServe(files, site, flags = []) {
  const from = makeFolder(files);
  const contents = () => listFiles(from).map((file) => [file, readFileSync(file, 'utf8')]);
  const before = contents();
  await run(from, [...portico, 'migrate', '.', site, ...flags]);
  expect(contents()).toEqual(before);
  await run(site, ['node', path.join(first, 'node_modules/portico-cms/bin/portico.js'), 'build', '--fast']);
  const server = await startPortico({ PORTICO_ADMIN_PASSWORD: ADMIN.password }, site);
  servers.push(server);
  return {
    url: server.url,
    api: apiOf(server.url),
    report: readFileSync(path.join(site, 'MIGRATION.md'), 'utf8'),
  };
}

async function open(url, address, cookies = []) {
  const context = await browser.newContext();
  await context.route(
    ({ origin }) => origin !== url,
    (route) => route.abort(),
  );
  await context.addCookies(cookies);
  const page = await context.newPage();
  await page.goto(url + address);
  await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
  return page;
}

/** Opens an item's editor, and gives the page and a function that saves it and reads its blocks back. */
async function edit({ url, api }, item) {
  const { token } = await api.post('/@login', ADMIN);
  const page = await open(url, `${item.path}/edit`, [{ name: 'auth_token', value: token, url }]);
  async function save() {
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await page.waitForURL(url + item.path);
    return (await api.get(item.path)).blocks;
  }
  return { page, save };
}

describe('a cookieplone project', () => {
  let site;
  beforeAll(async () => {
    site = await migrateAndServe(COOKIEPLONE, first);
  });

  test('runs its add-ons in order, with their extension, catalogue and assumed package', async () => {
    await offerGerman(site.url);
    const item = await site.api.create('/', { language: 'de', blocks: [{ '@type': 'berth' }] });
    const html = await textAt(site.url + item.path, { Cookie: 'I18N_LANGUAGE=de' });
    expect(html.replaceAll('<!-- -->', '')).toContain('Liegeplatz: tides,harbour extended true');
    expect(await textAt(`${site.url}/harbour.txt`)).toBe('From the project');
  });

  test('an import that Portico lacks fails its own block alone', async () => {
    const item = await site.api.create('/', { blocks: [{ '@type': 'chart' }, paragraph('Still afloat')] });
    const answer = await fetch(site.url + item.path);
    expect([answer.status, await answer.text()]).toEqual([200, expect.stringContaining('>Still afloat<')]);
  });

  test('the shadow of a part of the search block follows what a visitor types', async () => {
    await site.api.create('/', { title: 'Lighthouse' });
    const item = await site.api.create('/', { blocks: [{ '@type': 'search' }] });
    const page = await open(site.url, item.path);
    await page.locator('.search-input input').fill('Lighthouse');
    await page.getByText('Hauled in 1', { exact: true }).waitFor();
    expect(await page.locator('.block.search a').allTextContents()).toEqual(['Lighthouse']);
  });

  test('an editor saves through the shadows of a schema and of an edit side', async () => {
    const item = await site.api.create('/', {
      blocks: { film: { '@type': 'video' }, map: { '@type': 'maps' } },
    });
    const { page, save } = await edit(site, item);
    await page.getByRole('button', { name: 'Drop anchor' }).press('Space');
    await page.getByText('Unsaved changes').waitFor({ state: 'attached' });
    await page.getByRole('group', { name: 'Video block', exact: true }).click();
    await page.getByLabel('Skipper').fill('Ahab');
    expect(await save()).toMatchObject({ film: { skipper: 'Ahab' }, map: { title: 'Anchored' } });
  });

  test.each([
    /It builds, and its add-ons and its config load/,
    /`volto-tides`.*\n.*`volto-harbour`.*the blocks berth, chart/,
    /`volto-harbour: src\/blocks.jsx`: .*Contents\/ContentsItem/,
    /helpers\/Url\/Url.js`: This replaces nothing/,
    /## Settings without effect\n\n- `settings.isMultilingual`[^\n]*\n\n/,
    /`RAZZLE_LEGACY_TRAVERSE`: Named in \.env/,
    /- `is-url`: Added/,
  ])('its report says %s', (line) => expect(site.report).toMatch(line));
});

describe('a project in the older layout', () => {
  let site;
  beforeAll(async () => {
    site = await migrateAndServe(OLDER_LAYOUT, second, ['--no-install']);
  });

  test('has its own route and reducer, by all three names for its source', async () => {
    expect(await textAt(`${site.url}/harvest`)).toContain('<h1>12 crates of pears</h1>');
  });

  test('its Less theme styles the pages', async () => {
    const item = await site.api.create('/', { blocks: [{ '@type': 'title' }] });
    const page = await open(site.url, item.path);
    const style = (selector, name) =>
      page.locator(selector).evaluate((element, property) => getComputedStyle(element)[property], name);
    expect(await style('#footer', 'borderTopWidth')).toBe('7px');
    expect(await style('#footer .button', 'backgroundColor')).toBe('rgb(51, 102, 0)');
    expect(await style('h1', 'backgroundImage')).toContain('/static/media/leaf.');
    expect(await style('h1', 'color')).toBe('rgb(51, 102, 0)');
  });

  test('an editor changes and saves a page', async () => {
    const item = await site.api.create('/', { blocks: { text: paragraph('Ripe') } });
    const { page, save } = await edit(site, item);
    await page.getByRole('textbox', { name: 'Text', exact: true }).first().click();
    await page.keyboard.press('End');
    await page.keyboard.type(' pears');
    expect((await save()).text.plaintext).toBe('Ripe pears');
  });

  test.each([
    /`the project: src\/config.js`: .*AnchorPlugin.*no Draft.js/,
    /`settings.richtextEditorSettings`/,
    /`src\/index.js`: Portico has its own entry points/,
  ])('its report says %s', (line) => expect(site.report).toMatch(line));
});
