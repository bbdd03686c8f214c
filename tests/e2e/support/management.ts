import type { Locator, Page } from '@playwright/test';
import { button } from './editing';
import { expect } from './fixtures';

export { button, PIXEL } from './editing';

export const toolbar = (page: Page) => page.getByRole('navigation', { name: 'Toolbar' });
/** The dialog on top. A toast has that role too. */
export const dialog = (page: Page) =>
  page.getByRole('dialog').or(page.getByRole('alertdialog')).and(page.locator(':not(.kit-toast)')).last();
export const row = (page: Page, text: string) => page.getByRole('row').filter({ hasText: text });
export const field = (within: Page | Locator, label: string) =>
  within.getByLabel(new RegExp(`^${label}\\s*\\*?$`));

/** Opens a menu and takes one of its items. */
export async function choose(trigger: Locator, item: string) {
  await trigger.click();
  await trigger.page().getByRole('menuitem', { name: item, exact: true }).click();
}

export const fromRowMenu = (page: Page, text: string, item: string) =>
  choose(row(page, text).getByRole('button', { name: /^Actions for/ }), item);

export const fromMore = (page: Page, item: string) => choose(button(toolbar(page), 'More'), item);

/** Presses a button of the dialog, and waits for it to close. */
export async function submit(page: Page, name: string) {
  await button(dialog(page), name).click();
  await expect(dialog(page)).toBeHidden();
}

/** Toggles a checkbox as a user would: the input itself is hidden behind its label. */
export const tick = (checkbox: Locator) => checkbox.locator('xpath=ancestor::label').click();

export async function fill(within: Page | Locator, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) await field(within, label).fill(value);
}

/** Picks a term in a field that searches a vocabulary. */
export async function pickTerm(page: Page, label: string, term: string) {
  await dialog(page).getByRole('combobox', { name: label }).fill(term);
  await page.getByRole('option', { name: term, exact: true }).click();
}

/** Finds an item in the open object browser, and takes it. */
export async function pickItem(page: Page, title: string) {
  const search = page.getByRole('dialog').getByRole('searchbox', { name: 'Search the site' });
  await search.fill(title);
  await button(dialog(page), title).click();
  await expect(search).toBeHidden();
}
