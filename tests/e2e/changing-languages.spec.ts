import { expect, expectAccessible, logIn, open } from './support/fixtures';
import { button, submit, toolbar } from './support/management';
import { multilingualTest, ownSiteTest } from './support/other-sites';

ownSiteTest.describe('on a site of its own', () => {
  const test = ownSiteTest;
  test.skip(({ backend }) => backend !== 'embedded', 'These change the whole site, which a Plone shares.');

  test('with German as its only language, a site is German throughout', async ({ page, context, api }) => {
    await api.patch('/@controlpanels/language', { available_languages: ['de'], default_language: 'de' });
    for (const address of ['/', '/login', '/missing']) {
      await open(page, address);
      await expect(page.locator('html')).toHaveAttribute('lang', 'de');
      await expect(page.getByRole('banner').getByRole('link', { name: 'Home' })).toHaveCount(0);
    }
    await logIn(context);
    await open(page, '/');
    await button(page, 'Hinzufügen').click();
    await page.getByRole('menuitem', { name: 'Termin' }).click();
    await expect(page.getByText('Ganztägig')).toBeVisible();
  });

  test('going multilingual keeps the site readable until it is moved, front page included', async ({
    page,
    context,
    request,
    api,
  }) => {
    const languages = { available_languages: ['en', 'de'], default_language: 'en', multilingual: true };
    await api.patch('/@controlpanels/language', languages);
    const [root, { path }] = [await api.get('/'), await api.create('/', { id: 'story' })];
    expect((await request.get('/', { maxRedirects: 0 })).status()).toBe(200);
    expect(await (await request.get('/de/missing')).text()).toContain('<html lang="de"');

    await logIn(context);
    expect((await open(page, `${path}/create-translation?language=de`)).status()).toBe(403);
    await open(page, '/');
    await button(toolbar(page), 'Move the site into a language').click();
    await expectAccessible(page);
    await submit(page, 'Move');
    await expect(page).toHaveURL('/en');
    expect((await api.get('/en')).blocks_layout).toEqual(root.blocks_layout);
    expect((await request.get('/')).url()).toMatch(/\/en$/);
    expect((await request.get(path)).url()).toMatch(/\/en\/story$/);
  });
});

multilingualTest(
  'a page outside the languages is moved into one from the language panel',
  async ({ page, context, api, backend }) => {
    multilingualTest.skip(backend !== 'plone', 'The test above covers the embedded backend.');
    await api.create('/', { id: 'outsider', title: 'Outsider' });
    await logIn(context);
    await open(page, '/controlpanel/language');
    await button(page, 'Move the site into a language').click();
    await submit(page, 'Move');
    expect((await api.get('/en/outsider')).language.token).toBe('en');
    await api.del('/en/outsider');
  },
);
