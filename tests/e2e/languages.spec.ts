import { expect, expectAccessible, open, unique } from './support/fixtures';
import { multilingualTest as test } from './support/other-sites';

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
