import path from 'node:path';
import { startProcess } from '../../tests/support/process';
import { type Bench, type Frontend, NO_CACHES, PAGES, withFrontends } from '../support/frontends';
import { load } from '../support/http';
import { startReplay } from '../support/replay';
import { alternate, report } from '../support/report';
import { checkSameContent } from '../support/same-content';
import { cpuMs, residentMiB } from '../support/usage';

export const WARM_UP = 3000;
const ROUND_MS = 5000;
const BATCH = 200;
const PER_LIVE_ROUND = 50;

type Server = Pick<Frontend, 'url' | 'pid'>;

export async function cpuPerPage({ url, pid }: Server, count: number, pages = PAGES): Promise<number> {
  const before = cpuMs(pid);
  await load(
    pages.map((page) => url + page),
    count,
  );
  return (cpuMs(pid) - before) / count;
}

/** Rounds of equal length, rather than of equal counts, expose each server alike to the machine's noise. */
export async function cpuInRound(server: Server, pages = PAGES): Promise<number> {
  const batches: number[] = [];
  for (const end = performance.now() + ROUND_MS; performance.now() < end;)
    batches.push(await cpuPerPage(server, BATCH, pages));
  return batches.reduce((sum, ms) => sum + ms) / batches.length;
}

async function measureFloor(portico: Frontend, rounds: number): Promise<void> {
  const command = [
    process.execPath,
    '--import',
    'tsx',
    path.join(__dirname, '../support/floor.ts'),
    ...PAGES.map((page) => portico.url + page),
  ];
  const floor = await startProcess(command, /Serving at (\S+)\n/, { env: { NODE_ENV: 'production' } });
  await cpuPerPage(floor, WARM_UP);
  const samples = await alternate([{ ...floor, name: 'portico' as const }], rounds, (server) =>
    cpuInRound(server),
  );
  report(
    'Floor: React alone on the same markup, CPU per page',
    'ms',
    samples((ms) => ms),
  );
  await floor.stop();
}

export async function server({ projects, plone, rounds }: Bench): Promise<void> {
  const replay = await startReplay(plone);
  await withFrontends(projects, replay.url, NO_CACHES, async (frontends) => {
    await checkSameContent(frontends, plone, PAGES);
    await Promise.all(frontends.map((frontend) => cpuPerPage(frontend, WARM_UP)));
    const samples = await alternate(frontends, rounds, async (frontend) => ({
      cpu: await cpuInRound(frontend),
      memory: residentMiB(frontend.pid),
    }));
    report(
      'Server CPU per page, replayed answers, no caches',
      'ms',
      samples(({ cpu }) => cpu),
    );
    report(
      'Server memory after load',
      'MiB',
      samples(({ memory }) => memory),
    );
    await measureFloor(frontends[0], rounds);
  });
  replay.stop();
}

export async function live({ projects, plone, rounds }: Bench): Promise<void> {
  await withFrontends(projects, plone, NO_CACHES, async (frontends) => {
    await checkSameContent(frontends, plone, PAGES);
    await Promise.all(frontends.map((frontend) => cpuPerPage(frontend, PER_LIVE_ROUND * 2)));
    const samples = await alternate(frontends, rounds, async (frontend) => {
      const started = performance.now();
      const cpu = await cpuPerPage(frontend, PER_LIVE_ROUND);
      return { cpu, elapsed: (performance.now() - started) / PER_LIVE_ROUND };
    });
    report(
      'Server CPU per page, live Plone, short warm-up',
      'ms',
      samples(({ cpu }) => cpu),
    );
    report(
      'Elapsed time per page at full load, live Plone',
      'ms',
      samples(({ elapsed }) => elapsed),
    );
  });
}

/** Portico's page cache as it comes, so rounds of five seconds also pay for refreshing it. Volto has none. */
export async function cached({ projects, plone, rounds }: Bench): Promise<void> {
  await withFrontends(projects, plone, { PORTICO_CACHE_MB: '32' }, async (frontends) => {
    await checkSameContent(frontends, plone, PAGES);
    await Promise.all(frontends.map((frontend) => cpuPerPage(frontend, PER_LIVE_ROUND * 2)));
    const samples = await alternate(frontends, rounds, async (frontend) => {
      const started = performance.now();
      let pages = 0;
      for (; performance.now() - started < ROUND_MS; pages += PER_LIVE_ROUND)
        await cpuPerPage(frontend, PER_LIVE_ROUND);
      return (performance.now() - started) / pages;
    });
    report(
      'Elapsed time per page at full load, live Plone, page cache on',
      'ms',
      samples((ms) => ms),
    );
  });
}
