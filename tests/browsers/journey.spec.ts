import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { blocksOf, markup, summary } from '../e2e/support/block-editor';
import { startPortico } from '../support/process';
import { ADMIN, apiOf, unique } from '../support/site-api';
import { firefox, webkit } from './drivers';
import { userOf } from './user';

/** What is copied, by the browser itself, for the paste. */
const SOURCE = `<!doctype html><meta charset="utf-8"><h2>Pasted</h2><p>With <b>bold</b> and <i>Ümlaut</i></p>
  <ol><li>First</li><li>Second</li></ol><table><tr><th>Day</th></tr><tr><td>Monday</td></tr></table>
  <script>fetch('http://outside.invalid/').catch(() => {})</script>`;

const cleanups: Array<() => unknown> = [];
test.afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

/** Serves the page to copy. It is also the browser's proxy, and refuses every request for another host. */
async function startOutside() {
  const refused: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    if (url.startsWith('/')) return response.setHeader('Content-Type', 'text/html').end(SOURCE);
    refused.push(url);
    response.writeHead(403).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanups.push(() => server.close().closeAllConnections());
  return { port: (server.address() as AddressInfo).port, refused };
}

for (const launch of [firefox, webkit]) {
  test(`a page is written, pasted into, saved and read in ${launch.name}`, async () => {
    const home = mkdtempSync(path.join(tmpdir(), 'portico-browser-'));
    cleanups.push(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
    const site = await startPortico({
      RAZZLE_INTERNAL_API_PATH: process.env.PLONE_URL ?? '',
      PORTICO_DATA_DIR: path.join(home, 'data'),
      PORTICO_ADMIN_PASSWORD: ADMIN.password,
    });
    cleanups.push(site.stop);
    const api = apiOf(site.url);
    const { path: folder } = await api.create('/', { id: unique('test'), exclude_from_nav: true });
    const outside = await startOutside();
    const driver = await launch({ home, proxyPort: outside.port });
    cleanups.push(driver.close);
    console.log(driver.version);
    const user = userOf(driver);

    await driver.goto(`http://127.0.0.1:${outside.port}/`);
    await expect.poll(() => outside.refused).toContain('http://outside.invalid/');
    await user.click('p');
    await user.press('Control+a', 'Control+c');

    await user.open(`${site.url}/login?return_url=${encodeURIComponent(`${folder}/add?type=Document`)}`);
    await driver.evaluate(
      `(window.problems = [], addEventListener('error', ({ message }) => problems.push(message)))`,
    );
    await user.click('input[name=login]');
    await user.type(ADMIN.login);
    await user.click('input[name=password]');
    await user.type(`${ADMIN.password}\n`);

    await user.click('.block-editor section textarea');
    await user.type('Written here\n## A heading\nPlain ');
    await user.press('Control+b');
    await user.type('strong');
    await user.press('Control+b');
    await user.type(' typo');
    await user.press(...Array(4).fill('Backspace'));
    await user.type('text\n- one\n');
    await user.press('Tab');
    await user.type('two\n\n\n');
    await user.press('Control+v');
    await user.see('.block-editor td', 'Monday');
    await user.press('Control+s');
    await user.see('.editing-state', 'All changes saved');
    await user.see('.editing-bar h1', 'Edit Written here');

    await user.click('[contenteditable] h2', 'A heading');
    await user.press('End');
    await user.type(' again');
    await user.click('td [contenteditable]', 'Day');
    await user.press('Tab');
    await user.type('+');
    await user.click('td [contenteditable]', 'Monday');
    await user.press('Tab');
    await user.type('Tuesday');
    await user.click('.editing-exits button:last-child', 'Save');
    await user.waitFor(`location.pathname.endsWith('/written-here')`);
    expect(await driver.evaluate('problems')).toEqual([]);

    const saved = await api.get(`${folder}/written-here`);
    expect(summary(saved).filter((block) => block && block !== '<p></p>')).toEqual([
      '<h2>A heading again</h2>',
      '<p>Plain <strong>strong</strong> text</p>',
      '<ul><li>one</li><ul><li>two</li></ul></ul>',
      '<h2>Pasted</h2>',
      '<p>With <strong>bold</strong> and <em>Ümlaut</em></p>',
      '<ol><li>First</li><li>Second</li></ol>',
      'slateTable',
    ]);
    const { rows } = blocksOf(saved).find(({ table }) => table).table;
    // Browsers differ in which end of a cell Tab puts the caret at.
    expect(rows.map(({ cells }: any) => markup(cells[0].value[0].children))).toEqual([
      'Day',
      expect.stringMatching(/^(\+Monday|Monday\+)$/),
      'Tuesday',
    ]);

    await user.open(`${site.url}${folder}/written-here`);
    await user.see('main h1', 'Written here');
    await user.see('main ol li', 'Second');
    await user.see('main td', 'Monday');
  });
}
