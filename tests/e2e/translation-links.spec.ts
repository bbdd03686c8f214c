import { expect, expectAccessible, logIn, open, unique } from './support/fixtures';
import { button, fromMore, pickItem, row } from './support/management';
import { multilingualTest as test } from './support/other-sites';

test('a translation is linked and unlinked, and a missing one is offered', async ({ context, page, api }) => {
  const title = unique('Seite').replace('-', '');
  const english = await api.create('/en', { id: unique('page') });
  const german = await api.create('/de', { title, language: 'de' });
  const linked = async () =>
    (await api.get(`${english.path}/@translations`)).items.map((item) => item['@id']);
  await logIn(context);
  await open(page, english.path);
  await fromMore(page, 'Translations');
  await button(row(page, 'German'), 'Link to an item').click();
  await pickItem(page, title);
  await expect(row(page, 'German')).toContainText(german.path);
  expect(await linked()).toEqual([german['@id']]);
  await expectAccessible(page);

  await button(row(page, 'German'), 'Unlink').click();
  await row(page, 'German').getByRole('link', { name: 'Translate' }).click();
  await expect(page).toHaveURL(`${english.path}/create-translation?language=de`);
  expect(await linked()).toEqual([]);
});

test('a plain member may not manage translations', async ({ context, api }) => {
  const { path } = await api.create('/en', { id: unique('page') });
  await logIn(context, await api.createUser());
  expect((await context.request.get(`${path}/manage-translations`)).status()).toBe(403);
});
