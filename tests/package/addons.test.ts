import { readFileSync } from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { listFiles } from '../../src/tooling/files/paths';
import { ADMIN } from '../support/site-api';
import { launchOptions } from '../support/chromium';
import { addonFiles, writeFiles } from '../support/folder';
import { startPortico } from '../support/process';
import { FIXTURE } from './addons-fixture';
import { attempt, makeLinkedSite, offerGerman, PORTICO, run, textAt } from './support';

const PANEL = 'c,a,a:two,a:one,b,project Y extended:false shadowed badge';

let root, output, server, api, browser;

const assets = (pattern) =>
  listFiles(path.join(root, 'build/public/static')).filter((file) => pattern.test(file));
const contentOf = (pattern) =>
  assets(pattern)
    .map((file) => readFileSync(file, 'utf8'))
    .join('');

beforeAll(async () => {
  root = makeLinkedSite(FIXTURE);
  output = await run(root, ['node', PORTICO, 'build']);
  server = await startPortico(
    { PORTICO_ADMIN_PASSWORD: ADMIN.password, PORTICO_DATA_DIR: path.join(root, 'var') },
    root,
  );
  api = await offerGerman(server.url);
  await api.create('/', { id: 'seite', language: 'de' });
  browser = await chromium.launch(launchOptions());
});

afterAll(() => Promise.all([server?.stop(), browser?.close()]));

test.each([false, true])(
  'config, catalogues and shadows apply in one order (scripts on: %s)',
  async (javaScriptEnabled) => {
    const page = await browser.newPage({ javaScriptEnabled });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`${server.url}/seite`);
    if (javaScriptEnabled) await page.waitForSelector('html[data-hydrated]');

    expect(await page.textContent('#panel')).toBe(PANEL);
    expect(await page.locator('footer ~ .wrap').allTextContents()).toEqual(['c', 'a', 'b', 'project']);
    expect(
      await page.$eval('#panel', (panel) => [
        getComputedStyle(panel).outlineOffset,
        panel.querySelector('img').naturalWidth,
      ]),
    ).toEqual(['7px', 3]);
    expect(errors).toEqual([]);
  },
);

test('styles and public files apply in that order too', async () => {
  const css = contentOf(/client.*\.css$/);
  expect(css.match(/(?<=content:"order-)\w+/g)).toEqual(['c', 'a', 'b', 'project']);
  expect(css).toMatch(/\.nested\{color:light-dark\(red,#00f\)\}.*width:3px/s);
  expect(await textAt(`${server.url}/who.txt`)).toBe('project');
});

test('server code runs, and is in no file for the browser', async () => {
  expect(await textAt(`${server.url}/secret`)).toContain('for the server');
  expect(contentOf(/\.js$/)).not.toContain('for the server');
});

test("a visitor's catalogue holds no editor's string", () => {
  const chunks = JSON.parse(readFileSync(path.join(root, 'build/chunks.json'), 'utf8'));
  const scriptsOf = (...names) =>
    names
      .flatMap((name) => chunks[name].js)
      .map((file) => readFileSync(path.join(root, 'build/public', file), 'utf8'))
      .join('');

  expect(scriptsOf('locale-de-editor')).toContain('Redaktionswerkzeug');
  expect(scriptsOf('locale-de-visitor', 'client')).not.toContain('Redaktionswerkzeug');
});

test('assets are precompressed', () => {
  const [script] = assets(/client.*\.js$/);
  expect(brotliDecompressSync(readFileSync(`${script}.br`)).equals(readFileSync(script))).toBe(true);
  expect(gunzipSync(readFileSync(`${script}.gz`)).equals(readFileSync(script))).toBe(true);
});

test('the build reports a shadow that misses', () => {
  expect(output).toMatch(/Foter\.tsx of the project replaces nothing.*site\/frame\/Footer\.tsx/);
});

test("the FAQ block is in the server's HTML, translated, without private questions", async () => {
  await api.create('/', { id: 'answers', language: 'de', blocks: [{ '@type': 'faq' }] });
  await api.create('/answers', { title: 'Where to park?', description: 'Behind.' });
  await api.create('/answers', { title: 'Hidden question', publish: false });
  const html = await textAt(`${server.url}/answers`);
  expect(html).toMatch(/<summary itemProp="name">Where to park\?<.*Behind\..*Ganze Antwort lesen/is);
  expect(html).not.toContain('Hidden question');
});

test('the feed lists what is published, even to a manager', async () => {
  await api.create('/', { id: 'press' });
  await api.create('/press', { '@type': 'News Item', id: 'open', title: 'R&D' });
  await api.create('/press', { '@type': 'News Item', id: 'private', publish: false });
  const { token } = await api.post('/@login', ADMIN);
  const feed = await textAt(`${server.url}/press/rss.xml`, { Cookie: `auth_token=${token}` });
  expect(feed.match(/<item><title>.*?<\/link>/g)).toEqual([
    `<item><title>R&#38;D</title><link>${server.url}/press/open</link>`,
  ]);
  expect((await fetch(`${server.url}/press/private/rss.xml`)).status).toBe(401);
});

test('portico addons tells the order, the winning shadows, and who set a key', async () => {
  const report = await run(root, ['node', PORTICO, 'addons']);
  expect(report.match(/(?<=^ {2}\d\. )\S+/gm)).toEqual([
    'c',
    '@org/a:two,one',
    'b',
    'portico-faq:structuredData',
    'portico-feed',
  ]);
  expect(report).toContain('Footer.tsx: the project (over c, @org/a, b)');
  expect(report).toContain('settings.navDepth: the project (over b)');
  expect(report).toContain('blocks.blocksConfig.faq: portico-faq\n');
});

test.each([
  [
    'x:nope',
    'export default (config) => config;',
    /of x has no export "nope". Export it there, or take ":nope" out/,
  ],
  ['x', 'export const other = 1;', /of x has no export "default"/],
  ['x', 'export default () => { throw new Error("boom"); };', /"x" threw: boom/],
  ['x', 'export default () => {};', /"x" did not return the config/],
])('a faulty add-on gives one message with its name: %s, %s', async (listed, source, message) => {
  const site = makeLinkedSite({ 'package.json': { addons: [listed] } });
  writeFiles(site, addonFiles('addons/x', { files: { 'src/index.js': source } }));
  const { failed, output } = await attempt(site, ['node', PORTICO, 'addons']);
  expect(failed).toBe(true);
  expect(output.trim().split('\n').at(-1)).toMatch(message);
  expect(output).not.toMatch(/^\s+at /m);
});
