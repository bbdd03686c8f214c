/** Prints where the server's CPU time goes for the benchmark's pages: `yarn tsx bench/profile.ts PLONE_URL`. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startPortico } from '../tests/support/process';
import { cpuPerPage } from './measures/server';
import { NO_CACHES } from './support/frontends';
import { startReplay } from './support/replay';

const FUNCTIONS = 30;

/** A sample counts for the first part that matches any frame of its stack. A frame reads "function file". */
const PARTS: Array<[string, RegExp]> = [
  ['Garbage collection', /^\(garbage collector/],
  ['Loading code', /^wrapSafe /],
  ['Rendering with React', /^renderToString/],
  ['Parsing the backend’s answers', /^parseAnswer /],
  ['Serializing the state, encoding the page, its ETag', /^(renderDocument|etag) /],
  ['System calls that write', /^write(v|Latin1String|Utf8String|Buffer) $/],
  ['Calling the backend: superagent and Node’s HTTP client', / (superagent\.js|node:_http_(client|agent))$/],
  ['Loaders, the store, Express and Node’s HTTP server', /./],
];

function printShares(title: string, hits: Map<string, number>, rows: number): void {
  const total = [...hits.values()].reduce((sum, count) => sum + count);
  console.log(`\n| ${title} | Share |\n| --- | --- |`);
  for (const [name, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, rows))
    console.log(`| ${name.slice(0, 100)} | ${((100 * count) / total).toFixed(1)}% |`);
}

function printProfile({ nodes }: Profiler.Profile): void {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const [parts, functions] = [new Map<string, number>(), new Map<string, number>()];
  function visit({ callFrame, hitCount = 0, children = [] }: Profiler.ProfileNode, above: number): void {
    if (callFrame.functionName === '(idle)') return;
    const frame = `${callFrame.functionName} ${path.basename(callFrame.url)}`;
    const part = Math.min(
      above,
      PARTS.findIndex(([, pattern]) => pattern.test(frame)),
    );
    const name = `${frame}:${callFrame.lineNumber + 1}`;
    parts.set(PARTS[part][0], (parts.get(PARTS[part][0]) ?? 0) + hitCount);
    functions.set(name, (functions.get(name) ?? 0) + hitCount);
    for (const id of children) visit(byId.get(id) as Profiler.ProfileNode, part);
  }
  visit(nodes[0], PARTS.length);
  printShares('Part', parts, PARTS.length);
  printShares('Function', functions, FUNCTIONS);
}

async function main(plone: string): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'portico-profile-'));
  const replay = await startReplay(plone);
  const flags = ['--cpu-prof', `--cpu-prof-dir=${folder}`, '--cpu-prof-name=server'];
  const server = await startPortico(
    { ...NO_CACHES, RAZZLE_INTERNAL_API_PATH: replay.url, PORTICO_LOG_LEVEL: 'info' },
    process.cwd(),
    flags,
  );
  await cpuPerPage(server, 6000).finally(() => server.stop());
  replay.stop();
  printProfile(JSON.parse(readFileSync(path.join(folder, 'server'), 'utf8')));
  rmSync(folder, { recursive: true });
}

void main(process.argv[2]);
