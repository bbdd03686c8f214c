import { gzipSync } from 'node:zlib';
import { expect, open, test } from './support/fixtures';

/** Gzipped bytes that a visitor may download to read a page. */
const BUDGET = { script: 140_000, stylesheet: 12_000 };

test.skip(({ backend }) => backend !== 'embedded', 'The build is the same for both backends.');

test('a visitor’s download stays within budget, and holds no editor code', async ({ page }) => {
  const files: Array<Promise<{ type: string; body: Buffer }>> = [];
  page.on('response', (response) => {
    const type = response.request().resourceType();
    if (type in BUDGET) files.push(response.body().then((body) => ({ type, body })));
  });
  await open(page, '/');
  const loaded = await Promise.all(files);
  for (const [kind, limit] of Object.entries(BUDGET)) {
    const bytes = loaded
      .filter(({ type }) => type === kind)
      .reduce((sum, { body }) => sum + gzipSync(body).length, 0);
    console.log(`${kind}: ${bytes} of ${limit} bytes`);
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThanOrEqual(limit);
  }
  expect(loaded.filter(({ body }) => /data-slate-editor|data-rac/.test(String(body)))).toHaveLength(0);
});
