import type { Browser } from '@playwright/test';
import { ADMIN, apiOf } from '../../tests/support/site-api';
import { SCRIPTABLE, withBrowser } from '../support/browser';
import { type Bench, withFrontends } from '../support/frontends';
import { createLongPage } from '../support/long-page';
import { alternate, percentile, report } from '../support/report';

const BLOCKS = 750;
const TEXT = 'quickbrownfoxesjumpoverlazydogsalldaylong';
const TWO_FRAMES = 'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';

/** The main thread's busy time for each key, from before it goes down until two frames later: script, layout and paint. */
async function type(browser: Browser, address: string, token: string): Promise<number[]> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...SCRIPTABLE });
  page.setDefaultTimeout(300_000);
  await page.context().addCookies([{ name: 'auth_token', value: token, url: new URL(address).origin }]);
  await page.goto(address, { waitUntil: 'networkidle' });
  await page
    .getByText(`Paragraph ${BLOCKS / 2} is`)
    .first()
    .click();
  await page.waitForFunction(
    `document.activeElement.isContentEditable && document.activeElement.textContent.includes('Paragraph ${BLOCKS / 2} is')`,
  );
  await page.waitForTimeout(2000);

  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busyMs = async (): Promise<number> =>
    1000 *
    ((await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
      ?.value ?? NaN);
  const times: number[] = [];
  for (const key of TEXT) {
    const before = await busyMs();
    await page.keyboard.press(key);
    await page.evaluate(TWO_FRAMES);
    times.push((await busyMs()) - before);
  }
  await page.getByText(TEXT).first().waitFor({ timeout: 10_000 });
  await page.close();
  return times;
}

export async function typing({ projects, plone, rounds }: Bench): Promise<void> {
  const { token } = await apiOf(plone).post('/@login', ADMIN);
  await withFrontends(projects, plone, {}, (frontends) =>
    withBrowser(async (browser) => {
      const samples = await alternate(frontends, Math.min(rounds, 2), async ({ url }) => {
        // A page of its own each time, which no lock and no draft is left on.
        const { path, remove } = await createLongPage(plone, BLOCKS);
        return type(browser, `${url}${path}/edit`, token).finally(remove);
      });
      report(
        `Keystroke on a page of ${BLOCKS} blocks, 95th percentile`,
        'ms',
        samples((times) => percentile(times, 0.95)),
      );
    }),
  );
}
