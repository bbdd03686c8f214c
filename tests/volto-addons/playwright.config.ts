import { defineConfig } from '@playwright/test';
import shared from '../../playwright.config';

export default defineConfig<object, { backend: string }>({
  ...shared,
  testDir: 'journeys',
  use: { ...shared.use, viewport: { width: 1400, height: 900 } },
  projects: [
    { name: 'embedded', testIgnore: '*.plone.spec.ts', use: { backend: 'embedded' } },
    // These add-ons have Python halves.
    { name: 'plone', testMatch: '*.plone.spec.ts', workers: 1, use: { backend: 'plone' } },
  ],
});
