import { type Browser, chromium } from '@playwright/test';
import { launchOptions } from '../../tests/support/chromium';

export async function withBrowser(measure: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await chromium.launch(launchOptions());
  await measure(browser).finally(() => browser.close());
}
