import type { Page } from '@playwright/test';
import { expect, paragraph } from './fixtures';

export const button = (scope: Pick<Page, 'getByRole'>, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
export const canvas = (page: Page) => page.getByRole('region', { name: 'Page content' });
export const settings = (page: Page) => page.getByRole('complementary', { name: 'Settings' });
export const titleBlock = (page: Page) => canvas(page).getByRole('textbox', { name: 'Title' });
export const textBlock = (page: Page, index = 0) =>
  canvas(page).getByRole('textbox', { name: 'Text' }).nth(index);

export const twoParagraphs = () => ({ blocks: [{ '@type': 'title' }, paragraph('One'), paragraph('Two')] });

export const textsOf = ({ blocks, blocks_layout }: any) =>
  blocks_layout.items.flatMap((id: string) => blocks[id].plaintext ?? []);

/** Types at the end of a text block. */
export async function append(page: Page, index: number, text: string) {
  await textBlock(page, index).click();
  await page.keyboard.press('End');
  await page.keyboard.type(text);
  await expect(textBlock(page, index)).toContainText(text);
}

/** Saves, and waits for the item's own page. */
export async function save(page: Page) {
  await button(page, 'Save').click();
  await expect(button(page, 'Save')).toHaveCount(0);
}

/** Collects the browser's requests that change something, as they are sent. */
export function recordWrites(page: Page) {
  const writes: Array<{ call: string; body: any; lockToken?: string }> = [];
  page.on('request', (request) => {
    const path = new URL(request.url()).pathname.replace('/++api++', '');
    if (request.method() === 'GET' || path.endsWith('@querystring-search')) return;
    writes.push({
      call: `${request.method()} ${path}`,
      body: request.postDataJSON(),
      lockToken: request.headers()['lock-token'],
    });
  });
  return writes;
}

export const PIXEL = {
  name: 'pixel.png',
  mimeType: 'image/png',
  buffer: Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
    'base64',
  ),
};
