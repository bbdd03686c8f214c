import { defineConfig } from '@playwright/test';
import shared from '../../playwright.config';

export default defineConfig<object, { backend: string }>({
  ...shared,
  testDir: 'journeys',
  use: { ...shared.use, viewport: { width: 1600, height: 900 } },
  projects: [{ name: 'embedded', workers: 1, use: { backend: 'embedded' } }],
});
