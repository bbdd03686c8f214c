// What a visitor and an editor do with a block. Each step throws if it cannot go on.
import type { Locator } from 'playwright-core';
import type { BlockData, Content } from '../../api/types';
import type { Tab } from './browser';
import { createPage, SUBJECT } from './content';
import type { TrialSite } from './site';

export async function visit(tab: Tab, address: string): Promise<void> {
  const status = await tab.open(address);
  if (status >= 500) throw new Error(`The server answered with ${status}.`);
}

/** Add-ons may cover the page with a banner, so controls are clicked wherever they lie. */
const press = (control: Locator): Promise<void> => control.dispatchEvent('click');

async function select(tab: Tab, frame: Locator): Promise<void> {
  await frame.focus();
  await tab.settle();
  if (!(await frame.getAttribute('data-status'))) throw new Error('The block cannot be selected.');
  await press(tab.page.locator('#sidebar [role=tab][data-key=block]'));
  await tab.settle();
  // A folded section of the settings has not rendered its widgets yet.
  const folded = tab.page.locator('#sidebar .form-disclosure[aria-expanded=false]');
  await folded.evaluateAll((buttons) => buttons.forEach((button) => (button as HTMLElement).click()));
  await tab.settle();
}

/** Opens the editor on a page that holds the block, and selects it. */
export async function edit(tab: Tab, address: string): Promise<void> {
  await tab.open(`${address}/edit`);
  await select(tab, tab.page.locator(`[data-block="${SUBJECT}"]`));
}

/**
 * Adds a block from the chooser, selects it and saves. Gives what was stored, or the bare block if the editor asks for
 * a setting first. Undefined where the chooser does not offer the type.
 */
export async function insert(tab: Tab, site: TrialSite, type: string): Promise<BlockData | undefined> {
  const { page } = tab;
  const address = await createPage(site);
  await tab.open(`${address}/edit`);
  await press(page.locator('.block-canvas > .canvas-end button'));
  await page.locator('.block-chooser').waitFor();
  const choice = page.locator(`.block-chooser [role=option][id$=${JSON.stringify(`-${type}`)}]`).first();
  if ((await choice.count()) === 0) return undefined;
  await press(choice);
  await tab.settle();
  const frame = page
    .locator(`.block-frame[class~=${JSON.stringify(`block-editor-${type}`)}]:not(.nested)`)
    .last();
  const id = await frame.getAttribute('data-block');
  await select(tab, frame);
  await page.keyboard.press('ControlOrMeta+s');
  await tab.settle();
  return (await site.call<Content>('GET', address)).blocks?.[id ?? ''] ?? { '@type': type };
}
