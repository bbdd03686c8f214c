import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect as eventually } from '@playwright/test';
import { chromium } from 'playwright-core';
import { launchOptions } from '../support/chromium';
import { poFile, writeFiles } from '../support/folder';
import { freePorts, makeLinkedSite, startServer, textAt } from './support';

const PATIENCE = { timeout: 60_000 };

const counter = (label: string, imports = '') => ({
  'src/Counter.tsx': `import { useState } from 'react'; import { useTranslate } from 'portico-cms'; ${imports}
    export function Counter() {
      const [count, setCount] = useState(0);
      const t = useTranslate();
      return <button id="counter" title={t({ id: 'Count' })} onClick={() => setCount(count + 1)}>{\`${label}: \${count}\`}</button>;
    }`,
});
const catalogue = (Count: string) => ({ 'locales/en/LC_MESSAGES/portico.po': poFile({ Count }) });

let root, ports, server, browser, page;

const served = () => textAt(server.url).catch(() => 'restarting');

beforeAll(async () => {
  root = makeLinkedSite({
    'package.json': {},
    'src/config.ts': `import './site.css'; import { Counter } from './Counter';
      export default (config) => { config.registerSlotComponent({ slot: 'footer', name: 'counter', component: Counter }); return config; };`,
    'src/site.css': '#counter { outline-offset: 1px }',
    ...counter('Start'),
    ...catalogue('First'),
  });
  ports = await freePorts();
  server = await startServer(root, ['node', require.resolve('razzle/bin/razzle.js'), 'start'], ports);
  browser = await chromium.launch(launchOptions());
  page = await browser.newPage();
  await page.goto(server.url, PATIENCE);
  await page.waitForSelector('html[data-hydrated]', PATIENCE);
});

afterAll(() => Promise.all([server?.stop(), browser?.close()]));

test("ten edits in a row show in the browser with its state kept, and in the server's HTML", async () => {
  for (let edit = 1; edit <= 10; edit++) {
    await page.click('#counter');
    writeFiles(root, counter(`Edit ${edit}`));
    await eventually(page.locator('#counter')).toHaveText(`Edit ${edit}: ${edit}`, PATIENCE);
    await eventually.poll(served, PATIENCE).toContain(`Edit ${edit}: 0`);
  }
  expect(server.output()).not.toMatch(/Portico is serving.*Portico is serving/s);
});

test('a style changes with no reload', async () => {
  const before = await page.textContent('#counter');
  writeFiles(root, { 'src/site.css': '#counter { outline-offset: 5px }' });
  await eventually(page.locator('#counter')).toHaveCSS('outline-offset', '5px', PATIENCE);
  expect(await page.textContent('#counter')).toBe(before);
});

test('a syntax error is reported, and the next edit recovers', async () => {
  writeFiles(root, counter('Broken', 'const = ;'));
  await eventually.poll(server.output, PATIENCE).toMatch(/has errors\.\n.*Counter\.tsx/);
  writeFiles(root, counter('Mended'));
  await eventually(page.locator('#counter')).toContainText('Mended', PATIENCE);
  await eventually.poll(served, PATIENCE).toContain('Mended: 0');
});

test('an edit to a catalogue, or one that imports another package, reaches the server', async () => {
  writeFiles(root, catalogue('Second'));
  await eventually.poll(served, PATIENCE).toContain('title="Second"');
  writeFiles(root, counter('${typeof Meter}', "import { Meter } from 'react-aria-components';"));
  await eventually.poll(served, PATIENCE).toContain('object: 0');
});

test.each([
  [true, {}],
  [false, { Host: 'a.test' }],
  [false, { Origin: 'http://a.test' }],
  [false, { Referer: 'http://a.test/' }],
])('the asset server gives the source: %s, to %j', async (given, headers) => {
  const url = `http://127.0.0.1:${ports.PORT_DEV}/static/js/client.js`;
  const response = await new Promise((resolve) => get(url, { headers, agent: false }, resolve));
  expect((await text(response)).includes('Counter')).toBe(given);
  expect(response.headers['access-control-allow-origin']).toBeUndefined();
});
