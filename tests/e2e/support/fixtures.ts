import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { test as base, type BrowserContext, expect, type Page } from '@playwright/test';
import { startPortico } from '../../support/process';
import { ADMIN, apiOf, paragraph, unique } from '../../support/site-api';

export { ADMIN, apiOf, expect, paragraph, unique };

/** Opens an address and waits until the app has taken over. */
export async function open(page: Page, address: string) {
  const response = await page.goto(address);
  await page.locator('html[data-hydrated]').waitFor({ state: 'attached' });
  return response!;
}

export async function logIn(context: BrowserContext, user = ADMIN) {
  expect((await context.request.post('/++api++/@login', { data: user })).status()).toBe(200);
}

export async function expectAccessible(page: Page) {
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((animation) => animation.effect?.getTiming().iterations !== Infinity)
        .map((animation) => animation.finished),
    ),
  );
  // React Aria's off-screen announcer keeps a message for seconds after the button that it names has gone.
  const { violations } = await new AxeBuilder({ page })
    // Both save time: the default mode opens a second page to gather frames, and describes every passed check.
    .setLegacyMode()
    .options({ iframes: false, resultTypes: ['violations'] })
    .exclude('[data-live-announcer]')
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join('\n')}`)).toEqual(
    [],
  );
}

/** Deleting an original together with its working copy leaves it in Plone's catalog, where it breaks the navigation. */
async function cancelWorkingCopies(api: ReturnType<typeof apiOf>, folder: string) {
  const { items } = await api.get(
    `${folder}/@search?object_provides=plone.app.iterate.interfaces.IWorkingCopy`,
  );
  for (const copy of items) await api.del(`${new URL(copy['@id']).pathname}/@workingcopy`);
}

interface TestFixtures {
  api: ReturnType<typeof apiOf>;
  /** The path of a published folder that belongs to this test. */
  folder: string;
  /** Script errors and console errors, but for failed requests. The test fails unless it ends empty. */
  problems: string[];
}

interface WorkerFixtures {
  backend: 'embedded' | 'plone';
  /** The address of a production build on that backend. */
  site: string;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  backend: ['embedded', { scope: 'worker', option: true }],
  site: [
    async ({ backend }, provide) => {
      const plone = process.env.PLONE_URL;
      if (backend === 'plone' && !plone)
        throw new Error('Run `yarn plone` and set PLONE_URL to the address that it prints.');
      const dataDir = mkdtempSync(path.join(tmpdir(), 'portico-e2e-'));
      const server = await startPortico({
        RAZZLE_INTERNAL_API_PATH: backend === 'plone' ? plone! : '',
        PORTICO_DATA_DIR: dataDir,
        PORTICO_ADMIN_PASSWORD: ADMIN.password,
      });
      await provide(server.url);
      await server.stop();
      rmSync(dataDir, { recursive: true, force: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ site }, provide) => provide(site),
  api: ({ site }, provide) => provide(apiOf(site)),
  async folder({ api, backend }, provide) {
    const { path: folder } = await api.create('/', {
      id: unique('test'),
      title: 'Test folder',
      exclude_from_nav: true,
      blocks: [{ '@type': 'title' }],
    });
    await provide(folder);
    if (backend === 'plone') await cancelWorkingCopies(api, folder).catch(() => {});
    // The test may have moved, locked or deleted it.
    await api.del(folder).catch(() => {});
  },
  problems: [
    async ({ context }, provide) => {
      const problems: string[] = [];
      context.on('weberror', (event) => problems.push(String(event.error().stack)));
      context.on('console', (message) => {
        if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
          problems.push(message.text());
      });
      await provide(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});
