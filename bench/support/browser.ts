import { type Browser, chromium } from '@playwright/test';
import { launchOptions } from '../../tests/support/chromium';

/** Portico's Content Security Policy would refuse the expressions that the measures wait for. */
export const SCRIPTABLE = { bypassCSP: true };

export async function withBrowser(measure: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await chromium.launch(launchOptions());
  await measure(browser).finally(() => browser.close());
}
