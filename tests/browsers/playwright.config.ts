import { defineConfig } from '@playwright/test';

// Playwright is only the test runner here. `drivers.ts` starts the browsers.
export default defineConfig({
  outputDir: '../../test-results/browsers',
  timeout: 240_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
});
