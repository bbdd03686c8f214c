/**
 * Kills the backend with SIGKILL at random moments while it saves, moves, uploads and imports, and checks
 * after each restart that every acknowledged write is there and none is half done.
 *
 *     yarn tsx tests/durability/kill.ts [--rounds 100] [--seed 1]
 */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { temporaryFolder } from '../../src/backend/testing';
import { checkStore, launch, type Server, ServerGone } from './harness';
import { type Workload, workloads } from './workloads';

interface Run {
  workload: Workload;
  /** The last write known to be there. */
  done: number;
  /** Writes that were stored, though the kill came before their answer. */
  unanswered: number;
}

async function writeUntilKilled(server: Server, run: Run, rests: boolean, isKilled: () => boolean) {
  try {
    for (;;) {
      const started = performance.now();
      await run.workload.write(server, run.done + 1);
      run.done += 1;
      // Without a rest, quick writes starve an import.
      if (rests) await sleep(Math.min(500, 4 * (performance.now() - started)));
    }
  } catch (error) {
    // A connection that breaks makes fetch throw a TypeError.
    if (!isKilled() || !(error instanceof ServerGone || error instanceof TypeError)) throw error;
  }
}

/**
 * Runs all workloads, and kills the server `share` percent into a write of the `target`. Its first write
 * gives the measure, so that kills fall in every phase of a write on a fast machine and on a slow one.
 */
async function killDuring(server: Server, runs: Run[], target: Run, share: number) {
  let killed = false;
  async function kill() {
    const [started, before] = [performance.now(), target.done];
    while (target.done === before) await sleep(1);
    await sleep(((performance.now() - started) * share) / 100);
    killed = true;
    await server.kill();
  }
  await Promise.all([
    ...runs.map((run) => writeUntilKilled(server, run, run !== target, () => killed)),
    kill(),
  ]);
}

async function verify(server: Server, run: Run) {
  const { workload } = run;
  if (await workload.isDone(server, run.done + 1)) {
    run.done += 1;
    run.unanswered += 1;
  }
  assert.ok(await workload.isDone(server, run.done), `Write ${run.done} of the ${workload.name} is lost.`);
}

async function main() {
  const { values } = parseArgs({
    options: { rounds: { type: 'string', default: '100' }, seed: { type: 'string', default: '1' } },
  });
  const shares = fc.sample(fc.noBias(fc.integer({ min: 0, max: 120 })), {
    seed: Number(values.seed),
    numRuns: Number(values.rounds),
  });
  const scratch = await temporaryFolder();
  const dataDir = path.join(scratch, 'data');
  const runs: Run[] = workloads(scratch).map((workload) => ({ workload, done: 0, unanswered: 0 }));
  let server = await launch(dataDir);
  try {
    for (const { workload } of runs) await workload.setUp?.(server);
    for (const [round, share] of shares.entries()) {
      await killDuring(server, runs, runs[round % runs.length] as Run, share);
      server = await launch(dataDir);
      for (const run of runs) await verify(server, run);
      checkStore(dataDir);
      if (round % 10 === 9) console.log(`${round + 1} kills checked`);
    }
  } finally {
    await server.kill();
  }
  fs.rmSync(scratch, { recursive: true });
  console.log(`Nothing was lost or half done in ${shares.length} kills.`);
  for (const { workload, done, unanswered } of runs)
    console.log(`${done} ${workload.name}, ${unanswered} of them stored but not answered`);
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
