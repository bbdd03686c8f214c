import { createRequire } from 'node:module';
import type { Browser, Page } from 'playwright-core';
import { findInstalled } from '../addons/locate';
import { TOOLS_PACKAGE } from '../package-root';
import { launchOptions } from './chromium';
import { failure, type Finding, note } from './findings';
import type { TrialSite } from './site';

/** A person's browser window, which keeps what went wrong in it. */
export interface Tab {
  page: Page;
  /** Opens a path of the site, and waits until its scripts have run. Gives the status. */
  open(address: string): Promise<number>;
  /** Waits until no request is under way, and the page has been drawn since. */
  settle(): Promise<void>;
  /** What went wrong since the last call. */
  takeErrors(): Finding[];
}

const STEP_TIMEOUT = 60_000;
/** A page that keeps asking the backend never comes to rest. */
const MAX_SETTLING_ROUNDS = 100;
/** React's codes for markup that differs from the server's. It renders that part again, and the page works. */
const HYDRATION = /React error #(418|419|422|423|425)\b/;

export async function launchChromium(root: string): Promise<Browser> {
  const folder = [root, findInstalled(TOOLS_PACKAGE, root) ?? root, __dirname]
    .map((from) => findInstalled('playwright-core', from))
    .find(Boolean);
  if (!folder)
    throw new Error('Trying an add-on needs a browser driver. Run "yarn add --dev playwright-core".');
  const { chromium } = createRequire(__filename)(folder) as typeof import('playwright-core');
  return chromium.launch(launchOptions()).catch((cause: Error) => {
    const advice =
      "Put it on the PATH, name it with CHROMIUM_PATH, or install it with your system's package manager.";
    throw new Error(`Chromium did not start. ${advice}\n${cause.message.split('\n')[0]}`, { cause });
  });
}

function describeError(text: string): Finding {
  if (HYDRATION.test(text))
    return note("The browser's first render differs from the server's, so React renders that part twice.");
  if (/Content Security Policy/.test(text))
    return failure(
      `The page's policy blocks this. Add it to settings.contentSecurityPolicy: ${text.slice(0, 200)}`,
    );
  return failure(`In the browser: ${text.split('\n')[0]!.slice(0, 300)}`);
}

export async function openTab(browser: Browser, site: TrialSite, loggedIn: boolean): Promise<Tab> {
  const context = await browser.newContext({
    baseURL: site.url,
    locale: 'en-US',
    viewport: { width: 1400, height: 900 },
  });
  context.setDefaultTimeout(STEP_TIMEOUT);
  const findings: Finding[] = [];
  await context.route(
    ({ origin }) => origin !== site.url,
    (route) => {
      findings.push(note(`Requests to ${new URL(route.request().url()).origin} were not sent.`));
      return route.abort();
    },
  );
  if (loggedIn) await context.request.post('/++api++/@login', { data: site.login });

  const page = await context.newPage();
  const pending = new Set<unknown>();
  page.on('dialog', (dialog) => void dialog.accept());
  page.on('request', (request) => pending.add(request));
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  page.on('pageerror', (error) => {
    // A refused request that an add-on does not catch is reported below, by its address.
    if (error.name !== 'ApiError') findings.push(describeError(`${error.name}: ${error.message}`));
  });
  page.on('console', (message) => {
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      findings.push(describeError(message.text()));
  });
  page.on('response', (response) => {
    const service = /\/\+\+api\+\+.*\/(@[\w-]+)/.exec(new URL(response.url()).pathname)?.[1];
    if (service && response.status() >= 400)
      findings.push(
        note(
          `The embedded backend answers ${service} with ${response.status()}. What needs it was not tried.`,
        ),
      );
  });

  async function settle(): Promise<void> {
    for (let round = 0, quiet = 0; quiet < 3 && round < MAX_SETTLING_ROUNDS; round++) {
      await page.waitForTimeout(100);
      // The page runs this only when it has nothing more urgent to do.
      await page
        .evaluate('new Promise((done) => requestIdleCallback(done, { timeout: 1000 }))')
        .catch(() => {});
      quiet = pending.size === 0 ? quiet + 1 : 0;
    }
  }

  async function open(address: string): Promise<number> {
    pending.clear();
    const response = await page.goto(address);
    const started = page.locator('html[data-hydrated]');
    await settle();
    // After an error, the app may never start.
    if (!findings.some(({ level }) => level === 'failure')) await started.waitFor({ state: 'attached' });
    return response?.status() ?? 0;
  }

  return { page, open, settle, takeErrors: () => findings.splice(0) };
}
