import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startPortico } from '../../support/process';
import { test as base, expect, open } from './support';

const demo = process.env.PORTICO_DEMO_SITE;

const test = base.extend({
  site: [
    async ({ backend: _backend }, provide) => {
      const env = {
        PORTICO_DATA_DIR: mkdtempSync(path.join(tmpdir(), 'portico-demo-')),
        RAZZLE_INTERNAL_API_PATH: '',
      };
      execFileSync(process.execPath, ['../../bin/portico.js', 'import', demo!], {
        env: { ...process.env, ...env },
      });
      const server = await startPortico(env);
      await provide(server.url);
      await server.stop();
      rmSync(env.PORTICO_DATA_DIR, { recursive: true, force: true });
    },
    { scope: 'worker', timeout: 300_000 },
  ],
});

test.skip(!demo, 'Set PORTICO_DEMO_SITE to the export of Plone’s demo site.');

for (const [type, address, selector] of [
  ['__button', '/block/button-block', '.block.__button .ui.button'],
  ['separator', '/block/button-block', '.block.separator'],
  ['heading', '/vertical-spacing/heading-and-introduction', '.block.heading .heading'],
  ['introduction', '/vertical-spacing/heading-and-introduction', '.block.introduction'],
  ['highlight', '/block/highlight-block', '.block.highlight img'],
  ['slider', '/', '.block.slider .slider-viewport'],
  ['accordion', '/block/block-accordion', '.accordion-block'],
]) {
  test(`the demo site shows its ${type} blocks`, async ({ page, request }) => {
    const { blocks, blocks_layout } = await (await request.get(`/++api++${address}`)).json();
    const stored = blocks_layout.items.filter((id: string) => blocks[id]['@type'] === type);
    await open(page, address);
    await expect(page.locator(selector).first()).toBeVisible();
    await expect(page.locator(selector)).toHaveCount(stored.length);
  });
}
