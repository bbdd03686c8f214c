/** Prints where the server's CPU time goes for the benchmark's pages: `yarn tsx bench/profile.ts PLONE_URL`. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startPortico } from '../tests/support/process';
import { cpuPerPage } from './measures/server';
import { NO_CACHES } from './support/frontends';
import { startReplay } from './support/replay';

const ROWS = Number(process.env.ROWS ?? 30);

function printSelfTimes({ nodes }: Profiler.Profile): void {
  const hits = new Map<string, number>();
  for (const { callFrame, hitCount = 0 } of nodes) {
    const name = `${callFrame.functionName} ${path.basename(callFrame.url)}:${callFrame.lineNumber + 1}`;
    if (callFrame.functionName !== '(idle)') hits.set(name, (hits.get(name) ?? 0) + hitCount);
  }
  const total = [...hits.values()].reduce((sum, count) => sum + count);
  for (const [name, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, ROWS)) {
    console.log(`${((100 * count) / total).toFixed(1).padStart(5)}%  ${name}`);
  }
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
  printSelfTimes(JSON.parse(readFileSync(path.join(folder, 'server'), 'utf8')));
  rmSync(folder, { recursive: true });
}

void main(process.argv[2]);
