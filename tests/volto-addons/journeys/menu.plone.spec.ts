import { logIn, unique } from '../../e2e/support/fixtures';
import { expect, open, test } from './support';

test('a menu made in the control panel replaces the navigation', async ({
  api,
  folder,
  page,
  context,
  visit,
}) => {
  const title = unique('Section');
  const section = await api.create(folder, { title });
  await api.create(section.path, { title: 'Opening hours', blocks: [{ '@type': 'title' }] });
  await api.patch('/@controlpanels/dropdown-menu-settings', {
    menu_configuration: '[{"rootPath":"/","items":[]}]',
  });
  await logIn(context);
  await open(page, '/controlpanel');
  await page.getByRole('link', { name: /Dropdown menu/i }).click();
  await page.locator('.menu-items-menu .item').last().click();
  await page.locator('.menu-item-field-title input').fill('Visit us');
  await page.getByRole('button', { name: 'Dropdown', exact: true }).click();
  await page.locator('.menu-item-field-navigationRoot').getByRole('button', { name: 'Browse' }).click();
  await page.getByRole('dialog').getByRole('searchbox').fill(title);
  await page.getByRole('dialog').getByRole('button', { name: title, exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Choose (1)' }).click();
  await page.locator('.menu-blocks-container').getByRole('textbox', { name: 'Text' }).click();
  await page.keyboard.type('Come and see');
  const saved = page.waitForResponse((response) => response.request().method() === 'PATCH');
  await page.getByRole('button', { name: 'Save' }).click();
  expect((await saved).ok()).toBe(true);

  const html = await visit(section);
  expect(html).toMatch(/navigation-dropdownmenu.*Visit us.*Opening hours.*Come and see/);
  await expect(page.getByRole('banner').getByRole('link', { name: 'News' })).toHaveCount(0);
  const link = page.locator('.navigation-dropdownmenu a', { hasText: 'Opening hours' });
  await expect(link).toBeHidden();
  await page.getByRole('button', { name: 'Visit us' }).click();
  await link.click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Opening hours');
  await expect(link).toBeHidden();

  await page.setViewportSize({ width: 400, height: 800 });
  await expect(page.getByRole('button', { name: 'Visit us' })).toBeHidden();
  await page.getByRole('button', { name: 'Open menu' }).click();
  await expect(page.getByRole('button', { name: 'Visit us' })).toBeVisible();
});
