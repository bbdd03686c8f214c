import type { Page } from '@playwright/test';
import { type apiOf, expect, logIn, open, paragraph, test as base } from './fixtures';

/** Stored text as short markup, such as `<p>a <strong>b</strong></p>`. */
export const markup = (nodes: any[]): string =>
  nodes.map((node) => node.text ?? `<${node.type}>${markup(node.children)}</${node.type}>`).join('');

export const blocksOf = (container: any): any[] =>
  container.blocks_layout.items.map((id: string) => container.blocks[id]);

/** Each block after the title: a text as its markup, and any other as its type. */
export const summary = (item: any) =>
  blocksOf(item)
    .slice(1)
    .map((block) => (block['@type'] === 'slate' ? markup(block.value ?? []) : block['@type']));

export const grid = (...blocks: object[]) => ({
  '@type': 'gridBlock',
  blocks: Object.fromEntries(blocks.map((block, index) => [`inner-${index}`, block])),
  blocks_layout: { items: blocks.map((_block, index) => `inner-${index}`) },
});

function editorOn(page: Page, api: ReturnType<typeof apiOf>, folder: string) {
  const canvas = page.getByRole('region', { name: 'Page content' });
  const texts = canvas.getByRole('textbox', { name: 'Text', exact: true });
  let path = '';
  return {
    canvas,
    texts,
    sidebar: page.getByRole('complementary', { name: 'Settings' }),
    text: (content: string) => texts.filter({ hasText: content }),
    block: (title: string) => canvas.getByRole('group', { name: `${title} block`, exact: true }),
    /** Makes a page with a title and these blocks, and opens it. A string is a paragraph. */
    async open(blocks: Array<object | string>, fields = {}) {
      const stored = blocks.map((block) => (typeof block === 'string' ? paragraph(block) : block));
      ({ path } = await api.create(folder, { blocks: [{ '@type': 'title' }, ...stored], ...fields }));
      await open(page, `${path}/edit`);
      return api.get(path);
    },
    async press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
    type: (text: string) => page.keyboard.type(text),
    /** Pastes as the browser does, with these types on the clipboard. */
    paste: (parts: Record<string, string>) =>
      page.evaluate((types) => {
        const clipboardData = new DataTransfer();
        for (const [type, value] of Object.entries(types)) clipboardData.setData(type, value);
        const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
        document.activeElement!.dispatchEvent(event);
      }, parts),
    /** Saves without leaving, and gives what the backend then holds. */
    async save() {
      await expect(page.getByText('Unsaved changes')).toBeAttached();
      await page.keyboard.press('ControlOrMeta+s');
      await expect(page.getByText('All changes saved')).toBeAttached();
      return api.get(path);
    },
  };
}

export const test = base.extend<{ editor: ReturnType<typeof editorOn> }>({
  async editor({ page, context, api, folder }, provide) {
    await logIn(context);
    page.on('dialog', (dialog) => dialog.accept());
    await provide(editorOn(page, api, folder));
  },
});
