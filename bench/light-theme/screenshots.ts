import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import type { Browser, Page } from '@playwright/test';

/** Scrolls through the page so that lazy images load, and waits for them and for the fonts. It runs in the browser. */
const SETTLE = `(async () => {
  const frame = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  for (let top = 0; top < document.documentElement.scrollHeight; top += innerHeight) {
    scrollTo(0, top);
    await frame();
  }
  scrollTo(0, 0);
  const shown = [...document.images].filter((image) => image.checkVisibility());
  for (const image of shown) if (!image.complete) image.loading = 'eager';
  await Promise.allSettled([document.fonts.ready, ...shown.map((image) => image.decode())]);
})()`;

/** A window that reaches no other origin than the site's, since the demo's pages embed videos and maps. */
export async function openWindow(browser: Browser, origin: string, width: number): Promise<Page> {
  const page = await browser.newPage({
    viewport: { width, height: 900 },
    timezoneId: 'UTC',
    locale: 'en-US',
  });
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  return page;
}

export async function show(page: Page, url: string): Promise<void> {
  const response = await page.goto(url, { waitUntil: 'networkidle', timeout: 120_000 });
  if (!response?.ok()) throw new Error(`${url} answered ${response?.status()}.`);
  // Volto fetches its listings again in the browser, and covers them meanwhile.
  await page.locator('.ui.active.dimmer').first().waitFor({ state: 'hidden', timeout: 120_000 });
  await page.evaluate(SETTLE);
}

export const fileFor = (folder: string, pathname: string, width: number): string =>
  path.join(folder, `${width}${pathname.replaceAll('/', '_')}.png`);

/** Saves each page at one width into `folder`, but for those that are there already. */
export async function takeScreenshots(
  browser: Browser,
  origin: string,
  pages: string[],
  width: number,
  folder: string,
): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const page = await openWindow(browser, origin, width);
  for (const pathname of pages) {
    const file = fileFor(folder, pathname, width);
    if (existsSync(file)) continue;
    await show(page, origin + pathname);
    await page.screenshot({ path: file, fullPage: true, animations: 'disabled', timeout: 120_000 });
  }
  await page.close();
}
