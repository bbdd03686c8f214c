import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import { SCRIPTABLE, withBrowser } from '../support/browser';
import { type Bench, PAGE_WITHOUT_LISTINGS, PAGES, withFrontends } from '../support/frontends';
import { type Replay, startGzipFront, startReplay } from '../support/replay';
import { alternate, report } from '../support/report';

const PAINT_PAGE = '/block/teaser-block';
const PHONE = {
  viewport: { width: 412, height: 823 },
  deviceScaleFactor: 1.75,
  isMobile: true,
  hasTouch: true,
  ...SCRIPTABLE,
};
/** Lighthouse's "slow 4G". */
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};
const CPU_SLOWDOWN = 4;

const OBSERVE_PAINT = `
  window.seen = { paint: 0, shift: 0 };
  const observe = (type, note) => new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type, buffered: true });
  observe('largest-contentful-paint', (entry) => (seen.paint = entry.startTime));
  observe('layout-shift', (entry) => (seen.shift += entry.value));`;

/** Clicks a link in the navigation until the app takes the click, and holds the browser back until then. */
const CLICK_UNTIL_TAKEN = `
  addEventListener('click', (event) => (event.defaultPrevented ? (window.taken ??= performance.now()) : event.preventDefault()));
  setInterval(() => window.taken || document.querySelector('#navigation a[href="/block"]')?.click(), 25);`;

async function onPhone(browser: Browser, url: string, script: string, done?: string): Promise<unknown> {
  const page = await browser.newPage(PHONE);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.addInitScript(script);
  await page.goto(url, { waitUntil: done ? 'commit' : 'networkidle', timeout: 120_000 });
  const result = await (
    await page.waitForFunction(done ?? 'window.seen', null, { timeout: 120_000 })
  ).jsonValue();
  await page.close();
  return result;
}

async function weigh(
  browser: Browser,
  url: string,
  replay: Replay,
): Promise<Record<'assets' | 'html' | 'rendering' | 'hydrating', number>> {
  await fetch(url + PAGE_WITHOUT_LISTINGS);
  replay.calls.length = 0;
  await (await fetch(url + PAGE_WITHOUT_LISTINGS)).text();
  const rendering = replay.calls.splice(0).length;

  const page = await browser.newPage();
  const sizes: Array<Promise<number>> = [];
  page.on('response', (response) => {
    if (/script|stylesheet/.test(response.request().resourceType()))
      sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  await page.goto(url + PAGE_WITHOUT_LISTINGS, { waitUntil: 'networkidle' });
  const kB = async (parts: Array<Promise<number>>): Promise<number> =>
    (await Promise.all(parts)).reduce((sum, size) => sum + size) / 1000;
  const assets = await kB(sizes);
  const hydrating = replay.calls.length - rendering;
  await page.close();
  const html =
    (await kB(PAGES.map(async (path) => (await (await fetch(url + path)).arrayBuffer()).byteLength))) /
    PAGES.length;
  return { assets, html, rendering, hydrating };
}

export async function visit({ projects, plone, rounds }: Bench): Promise<void> {
  const replay = await startReplay(plone);
  await withFrontends(projects, replay.url, { PORTICO_CACHE_SECONDS: '3600' }, (frontends) =>
    withBrowser(async (browser) => {
      const fronts = await Promise.all(
        frontends.map(async ({ name, url }) => ({ name, ...(await startGzipFront(url)) })),
      );
      const weights = await alternate(fronts, 1, ({ url }) => weigh(browser, url, replay));
      report(
        'Visitor’s JavaScript and CSS, gzipped',
        'kB',
        weights(({ assets }) => assets),
      );
      report(
        'HTML with its state, mean of the pages',
        'kB',
        weights(({ html }) => html),
      );
      report(
        'Backend calls to render a page without listings',
        '',
        weights(({ rendering }) => rendering),
      );
      report(
        'Backend calls after hydration',
        '',
        weights(({ hydrating }) => hydrating),
      );

      const paint = ({ url }: { url: string }) =>
        onPhone(browser, url + PAINT_PAGE, OBSERVE_PAINT) as Promise<{ paint: number; shift: number }>;
      // The first visit records the page's answers and images.
      await alternate(fronts, 1, paint);
      const paints = await alternate(fronts, rounds, paint);
      report(
        'Largest contentful paint, throttled phone',
        'ms',
        paints(({ paint }) => paint),
      );
      report(
        'Layout shift',
        '',
        paints(({ shift }) => shift),
      );
      const clicks = await alternate(fronts, rounds, ({ url }) =>
        onPhone(browser, url + PAINT_PAGE, CLICK_UNTIL_TAKEN, 'window.taken'),
      );
      report('Time until a click navigates in the app, throttled phone', 'ms', clicks(Number));
      for (const front of fronts) front.stop();
    }),
  );
  replay.stop();
}
