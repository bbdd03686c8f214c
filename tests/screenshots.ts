/** Retakes the manual's pictures, on the starter site of a production build: `yarn tsx tests/screenshots.ts`. */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { chromium, type Page } from '@playwright/test';
import sharp from 'sharp';
import { launchOptions } from './support/chromium';
import { startPortico } from './support/process';
import { ADMIN, apiOf, paragraph } from './support/site-api';

const FOLDER = path.join(__dirname, '../docs/images');

async function take(page: Page, name: string) {
  await page.waitForLoadState('networkidle');
  await page.waitForTimeout(1000);
  await sharp(await page.screenshot())
    .webp({ quality: 82 })
    .toFile(path.join(FOLDER, `${name}.webp`));
}

async function takeAll(page: Page, api: ReturnType<typeof apiOf>) {
  const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const text = page.getByRole('region', { name: 'Page content' }).getByRole('textbox', { name: 'Text' });
  await page.request.post('/++api++/@login', { data: ADMIN });
  await page.goto('/');
  await take(page, 'toolbar');

  await page.goto('/edit');
  await text.first().dblclick({ position: { x: 330, y: 14 } });
  await take(page, 'editor');

  await click('Preview');
  await click('Phone');
  await take(page, 'preview');

  const blocks = (hours: string) => ({
    title: { '@type': 'title' },
    hours: paragraph(`The reading room is open ${hours}`),
  });
  const item = await api.create('/', { title: 'Opening hours', blocks: blocks('on weekdays') });
  await page.goto(`${item.path}/edit`, { waitUntil: 'networkidle' });
  await text.first().click();
  await page.keyboard.press('End');
  await page.keyboard.type(' from nine to five.');
  await api.del(`${item.path}/@lock`);
  // Plone's times of change have whole seconds.
  await page.waitForTimeout(1100);
  await api.patch(item.path, { blocks: blocks('every day but Sunday.') });
  await click('Save');
  await page.getByRole('radio', { name: 'Your version' }).check();
  await take(page, 'conflict');
}

async function main() {
  const dataDir = mkdtempSync(path.join(tmpdir(), 'portico-pictures-'));
  const server = await startPortico({ PORTICO_DATA_DIR: dataDir, PORTICO_ADMIN_PASSWORD: ADMIN.password });
  const browser = await chromium.launch(launchOptions());
  try {
    mkdirSync(FOLDER, { recursive: true });
    const size = { viewport: { width: 1280, height: 760 }, deviceScaleFactor: 1.25 };
    await takeAll(await browser.newPage({ ...size, baseURL: server.url }), apiOf(server.url));
  } finally {
    await Promise.all([browser.close(), server.stop()]);
    rmSync(dataDir, { recursive: true });
  }
}

void main();
