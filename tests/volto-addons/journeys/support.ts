import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import sharp from 'sharp';
import { blocksOf, test as base } from '../../e2e/support/block-editor';
import { ADMIN, expect, open, paragraph } from '../../e2e/support/fixtures';
import { startPortico } from '../../support/process';

export { blocksOf, expect, open, paragraph };

export const picture = () =>
  sharp({ create: { width: 800, height: 450, channels: 3, background: '#0d5f73' } })
    .png()
    .toBuffer();

export const container = (blocks: Record<string, object>) => ({
  blocks,
  blocks_layout: { items: Object.keys(blocks) },
});

export const styleOf = (locator: Locator, property: string, pseudo?: string) =>
  locator.evaluate(
    (element, [name, part]) => getComputedStyle(element, part).getPropertyValue(name!),
    [property, pseudo],
  );

export const unfold = (form: Locator, section: string) =>
  form.getByRole('button', { name: section, exact: true, expanded: false }).click();

export const offerGerman = (api: any) =>
  api.patch('/@controlpanels/language', { available_languages: ['en', 'de'] });

/** Opens the editor of a new page, and adds a block from the chooser. */
export async function addBlock(editor: any, page: Page, title: string) {
  await editor.open([]);
  await page.getByRole('button', { name: 'Add a block at the end' }).click();
  await page.getByRole('option', { name: title, exact: true }).first().click();
  return editor.block(title) as Locator;
}

/** Picks an item in the object browser, which must be open. */
export async function pick(page: Page, title: string) {
  await page.getByRole('dialog').getByRole('searchbox').fill(title);
  await page.getByRole('dialog').getByRole('button', { name: title, exact: true }).click();
}

/** A server on loopback that stands in for another service. */
export async function standIn(handle: RequestListener) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as any).port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

/** For a `site` fixture of one's own: serves the build in `folder`, with these variables. */
export async function serveSite(folder: string, variables: object, provide: (url: string) => Promise<void>) {
  const dataDir = mkdtempSync(path.join(tmpdir(), 'portico-addons-'));
  const own = {
    RAZZLE_INTERNAL_API_PATH: '',
    PORTICO_DATA_DIR: dataDir,
    PORTICO_ADMIN_PASSWORD: ADMIN.password,
  };
  const server = await startPortico({ ...own, ...variables }, path.join(__dirname, '..', folder));
  await provide(server.url);
  await server.stop();
  rmSync(dataDir, { recursive: true, force: true });
}

export const test = base.extend<{
  /** The banner has been answered, so that it covers nothing. */
  answered: boolean;
  /** Opens a saved item as a visitor, and gives the markup that the server sent. */
  visit: (item: { '@id': string }) => Promise<string>;
}>({
  answered: [true, { option: true }],
  async context({ context, site, answered }, provide) {
    await context.route(
      (url) => url.origin !== site,
      (route) => route.abort(),
    );
    if (answered) await context.addCookies([{ name: 'confirm_cookies', value: '1', url: site }]);
    await provide(context);
  },
  visit: ({ page, context }, provide) =>
    provide(async (item) => {
      await page.goto('about:blank');
      await context.clearCookies({ name: 'auth_token' });
      const html = await (await open(page, item['@id'])).text();
      // The state holds every stored text, rendered or not.
      return html.slice(0, html.indexOf('id="portico-boot"'));
    }),
});
