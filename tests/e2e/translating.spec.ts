import { append, button, save, textsOf, titleBlock, twoParagraphs } from './support/editing';
import { expect, expectAccessible, logIn, open, unique } from './support/fixtures';
import { multilingualTest as test } from './support/other-sites';

test('a page is translated beside its original, and the two are linked', async ({ page, context, api }) => {
  const original = await api.create('/en', { id: unique('page'), title: 'Welcome', ...twoParagraphs() });
  const title = unique('willkommen');
  await logIn(context, await api.createUser());
  expect((await context.request.get(`${original.path}/create-translation?language=de`)).status()).toBe(403);
  await logIn(context);
  await open(page, `${original.path}/create-translation?language=de`);
  await expect(
    page.frameLocator('iframe[title=Original]').getByRole('heading', { name: 'Welcome' }),
  ).toBeVisible();
  await expect(titleBlock(page)).not.toContainText('Welcome');
  await titleBlock(page).fill(title);
  await append(page, 0, ' auf Deutsch');
  await expectAccessible(page);
  await save(page);

  await expect(page).toHaveURL(`/de/${title}`);
  const made = await api.get(`/de/${title}`);
  expect([made.language.token, textsOf(made)]).toEqual(['de', ['One auf Deutsch', 'Two']]);
  expect(Object.keys(made.blocks).filter((id) => id in original.blocks)).toEqual([]);
  expect((await api.get(`${original.path}/@translations`)).items).toMatchObject([{ '@id': made['@id'] }]);
  await open(page, `${original.path}/create-translation?language=de`);
  await expect(page).toHaveURL(`/de/${title}/edit`);
  await expect(button(page, 'Original')).toHaveCount(0);
});
