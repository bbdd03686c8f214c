/**
 * Measures how the embedded backend slows down as a site grows.
 *
 *     yarn tsx bench/backend-growth.ts [--sizes 10000,100000] [--rounds 200]
 *
 * Each site is generated, imported in a process of its own, and then asked over loopback HTTP as a visitor,
 * one request at a time and the sizes in turn.
 */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { importSite } from '../src/backend/commands';
import { startTestSite, temporaryFolder, type TestSite } from '../src/backend/testing';

const SECTIONS = 10;
const RARE_MATCHES = 10;
const LISTING = {
  query: [{ i: 'portal_type', o: 'plone.app.querystring.operation.selection.any', v: ['News Item'] }],
  sort_on: 'effective',
  sort_order: 'descending',
};

const REQUESTS: Record<string, (site: TestSite) => Promise<{ status: number; body: unknown }>> = {
  'Page view': ({ visitor }) =>
    visitor.get('/section-1/item-1?expand=navigation,breadcrumbs,actions,navroot'),
  'Page view of a folder with a tenth of all items': ({ visitor }) => visitor.get('/section-1'),
  'Listing page: the newest of a fifth of all items': ({ visitor }) =>
    visitor.post('/section-1/item-1/@querystring-search', LISTING),
  [`Search with ${RARE_MATCHES} matches`]: ({ visitor }) => visitor.get('/@search?SearchableText=rarity*'),
};

function itemAt(index: number, size: number): Record<string, unknown> {
  const words = Array.from({ length: 120 }, (_, at) => `word${(index * 31 + at * at * 7) % 5000}`);
  if (index % Math.floor(size / RARE_MATCHES) === 1) words.push('rarity');
  return {
    '@id': `/section-${index % SECTIONS}/item-${index}`,
    '@type': Math.floor(index / SECTIONS) % 5 === 4 ? 'News Item' : 'Document',
    title: `Item ${index}`,
    subjects: [`tag${index % 50}`],
    review_state: index % 19 === 0 ? 'private' : 'published',
    effective: new Date(Date.UTC(2015, 0) + ((index * 7919) % size) * 60_000).toISOString(),
    blocks: { text: { '@type': 'slate', value: [{ type: 'p', children: [{ text: words.join(' ') }] }] } },
    blocks_layout: { items: ['text'] },
  };
}

function generate(folder: string, size: number): void {
  const files: string[] = [];
  const ordering: Record<string, number> = {};
  const add = (item: Record<string, unknown>): void => {
    const uid = files.length.toString(16).padStart(32, '0');
    fs.mkdirSync(path.join(folder, 'content', uid), { recursive: true });
    fs.writeFileSync(path.join(folder, 'content', uid, 'data.json'), JSON.stringify({ UID: uid, ...item }));
    ordering[uid] = files.push(`${uid}/data.json`);
  };
  add({ '@id': '/Plone', '@type': 'Plone Site', title: 'Growth' });
  for (let at = 0; at < SECTIONS; at += 1)
    add({ '@id': `/section-${at}`, '@type': 'Document', title: `Section ${at}`, review_state: 'published' });
  for (let index = 0; index < size; index += 1) add(itemAt(index, size));
  fs.writeFileSync(
    path.join(folder, 'content/__metadata__.json'),
    JSON.stringify({ _data_files_: files, ordering }),
  );
}

async function importAndReport(folder: string): Promise<void> {
  const started = performance.now();
  await importSite({ dataDir: path.join(folder, 'data'), source: folder });
  console.log(
    JSON.stringify({ ms: performance.now() - started, mib: process.resourceUsage().maxRSS / 1024 }),
  );
}

async function medians(
  sites: TestSite[],
  request: (typeof REQUESTS)[string],
  rounds: number,
  afterWrite: boolean,
): Promise<number[]> {
  const times = sites.map((): number[] => []);
  for (let round = -20; round < rounds; round += 1) {
    for (const [at, site] of sites.entries()) {
      if (afterWrite) await site.admin.patch('/section-2', { title: `Section ${round}` });
      const started = performance.now();
      const { status, body } = await request(site);
      if (round >= 0) times[at]?.push(performance.now() - started);
      if (status !== 200 || !body) throw new Error(`The backend answered ${status}.`);
    }
  }
  return times.map((list) => list.sort((a, b) => a - b)[Math.floor(list.length / 2)] ?? NaN);
}

function printRow(label: string, figures: number[]): void {
  const ratio = (figures.at(-1) ?? NaN) / (figures[0] ?? NaN);
  console.log(
    `| ${label} | ${figures.map((figure) => figure.toFixed(2)).join(' | ')} | ${ratio.toFixed(2)} |`,
  );
}

async function compare(sizes: number[], rounds: number, scratch: string): Promise<void> {
  const imports = sizes.map((size) => {
    const folder = path.join(scratch, String(size));
    generate(folder, size);
    const output = execFileSync(process.execPath, ['--import', 'tsx', __filename, '--import-from', folder]);
    return { size, folder, ...(JSON.parse(String(output)) as { ms: number; mib: number }) };
  });
  console.log(
    `${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Node ${process.version}, medians of ${rounds}\n`,
  );
  console.log(`| Items | ${sizes.join(' | ')} | Ratio |\n|${' --- |'.repeat(sizes.length + 2)}`);
  printRow(
    'Import, ms per item',
    imports.map(({ ms, size }) => ms / size),
  );
  printRow(
    'Import, peak MiB',
    imports.map(({ mib }) => mib),
  );
  const sites = await Promise.all(imports.map(({ folder }) => startTestSite(path.join(folder, 'data'))));
  try {
    for (const [label, request] of Object.entries(REQUESTS)) {
      printRow(`${label}, ms`, await medians(sites, request, rounds, false));
      printRow('… the first after a write, ms', await medians(sites, request, Math.ceil(rounds / 5), true));
    }
  } finally {
    await Promise.all(sites.map((site) => site.close()));
  }
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      sizes: { type: 'string', default: '10000,100000' },
      rounds: { type: 'string', default: '200' },
      'import-from': { type: 'string' },
    },
  });
  if (values['import-from']) return importAndReport(values['import-from']);
  const sizes = values.sizes.split(',').map(Number);
  if (!sizes.every((size) => size >= 100))
    throw new Error('--sizes takes numbers of 100 or more, such as 10000,100000.');
  const scratch = await temporaryFolder();
  await compare(sizes, Number(values.rounds), scratch).finally(() => fs.rmSync(scratch, { recursive: true }));
}

main().catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
