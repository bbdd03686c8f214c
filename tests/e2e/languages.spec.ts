import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startPortico } from '../support/process';
import { ADMIN, apiOf, test as base, expect, expectAccessible, open, unique } from './support/fixtures';

/** A site in English and German: the one that `yarn plone --multilingual` makes, or an embedded one of its own. */
const test = base.extend({
  site: [
    async ({ backend }, provide) => {
      const dataDir = mkdtempSync(path.join(tmpdir(), 'portico-languages-'));
      const server = await startPortico({
        RAZZLE_INTERNAL_API_PATH:
          backend === 'plone' ? new URL('Multilingual', process.env.PLONE_URL).href : '',
        PORTICO_DATA_DIR: dataDir,
        PORTICO_ADMIN_PASSWORD: ADMIN.password,
      });
      if (backend === 'embedded')
        await apiOf(server.url).patch('/@controlpanels/language', {
          available_languages: ['en', 'de'],
          multilingual: true,
        });
      await provide(server.url);
      await server.stop();
      rmSync(dataDir, { recursive: true, force: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});

test('the switcher leads to the translation, and the root remembers the choice', async ({
  page,
  api,
  site,
}) => {
  const blocks = [{ '@type': 'title' }];
  const english = await api.create('/en', { id: unique('page'), title: 'Welcome', blocks });
  const german = await api.create('/de', {
    id: unique('seite'),
    title: 'Willkommen',
    language: 'de',
    translation_of: english.UID,
    blocks,
  });
  await open(page, '/');
  await expect(page).toHaveURL('/en');
  await open(page, english.path);
  await expect(page.locator('link[hreflang="de"]')).toHaveAttribute('href', site + german.path);
  await expectAccessible(page);

  await page.getByRole('banner').getByRole('link', { name: 'Deutsch', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Willkommen');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(page.locator('a.logo')).toHaveAttribute('href', '/de');
  await open(page, '/');
  await expect(page).toHaveURL('/de');
  for (const item of [english, german]) await api.del(item.path);
});
