import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/support/chromium';

export default defineConfig<object, { backend: string }>({
  testDir: 'tests/e2e',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    launchOptions: launchOptions(),
    locale: 'en-US',
    timezoneId: 'UTC',
    trace: 'off',
    actionTimeout: 30_000,
  },
  // The tests of one project share a site, and some change its settings, so each project has one worker.
  projects: ['embedded', 'plone'].map((backend) => ({ name: backend, workers: 1, use: { backend } })),
});
