/**
 * Saves a long page many times with one paragraph changed, and prints how much the database grew.
 *
 *     yarn tsx bench/backend-versions.ts [--edits 1000]
 */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { startTestSite } from '../src/backend/testing';
import { paragraph } from '../tests/support/site-api';

const PAGE_BYTES = 238_000;
/** Real words, so that the text compresses as prose does. */
const WORDS = fs.readFileSync(path.join(__dirname, '../docs/editing.md'), 'utf8').split(/\s+/);

let seed = 1;
const pick = <Value>(values: Value[]): Value =>
  values[(seed = (seed * 48271) % 2147483647) % values.length] as Value;
const newParagraph = (): object => paragraph(Array.from({ length: 30 }, () => pick(WORDS)).join(' '));

async function cpuMs(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

async function main(): Promise<void> {
  const edits = Number(parseArgs({ options: { edits: { type: 'string', default: '1000' } } }).values.edits);
  const blocks: Record<string, object> = {};
  while (JSON.stringify(blocks).length < PAGE_BYTES) blocks[randomUUID()] = newParagraph();
  const { admin, store, close } = await startTestSite();
  const size = (): number =>
    store.db.value<number>('SELECT page_count * page_size FROM pragma_page_count, pragma_page_size') ?? 0;
  try {
    await admin.post('/', { '@type': 'Document', id: 'page', title: 'Page', blocks });
    const before = size();
    for (let edit = 0; edit < edits; edit += 1) {
      blocks[pick(Object.keys(blocks))] = newParagraph();
      const { status } = await admin.patch('/page', { blocks });
      if (status !== 204) throw new Error(`A save answered ${status}.`);
    }
    console.log(`${edits} edits took ${((size() - before) / 2 ** 20).toFixed(1)} MiB.`);
    console.log(
      `Reading the oldest version took ${Math.round(await cpuMs(() => admin.get('/page/@history/0')))} ms of CPU.`,
    );
  } finally {
    await close();
  }
}

void main();
