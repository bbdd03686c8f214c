import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { once } from 'node:events';
import path from 'node:path';
import { Readable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { type Bench, type Frontend, NO_CACHES, PAGES, withFrontends } from '../support/frontends';
import { load, send, serve } from '../support/http';
import { createLongPage } from '../support/long-page';
import { startReplay } from '../support/replay';
import { alternate, report } from '../support/report';
import { residentMiB } from '../support/usage';
import { runBuild } from './build';
import { cpuInRound, cpuPerPage, WARM_UP } from './server';

async function reportCpu(
  measure: string,
  portico: Frontend,
  rounds: number,
  pages?: string[],
): Promise<void> {
  await cpuPerPage(portico, WARM_UP, pages);
  const samples = await alternate([portico], rounds, () => cpuInRound(portico, pages));
  report(
    measure,
    'ms',
    samples((ms) => ms),
  );
}

export async function blocks({ projects, plone, rounds }: Bench): Promise<void> {
  const replay = await startReplay(plone);
  await withFrontends(projects.slice(0, 1), replay.url, NO_CACHES, async ([portico]) => {
    for (const count of [75, 750]) {
      const page = await createLongPage(plone, count);
      await reportCpu(`Server CPU for a page of ${count} blocks`, portico, rounds, [page.path]).finally(
        page.remove,
      );
    }
  });
  replay.stop();
}

/** An add-on with a block, a reducer and a route. */
function writeAddon(folder: string, name: string): void {
  mkdirSync(path.join(folder, 'src'), { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ name, main: 'src/index.js' }));
  const source = `export default function applyConfig(config) {
    config.blocks.blocksConfig['${name}'] = { id: '${name}', title: '${name}', view: () => null };
    config.addonReducers['${name}'] = (state = {}) => state;
    config.addonRoutes.push({ path: '/${name}', component: () => null });
    return config;
  }`;
  writeFileSync(path.join(folder, 'src/index.js'), source);
}

export async function addons({ projects: [project], plone, rounds }: Bench): Promise<void> {
  const replay = await startReplay(plone);
  const names = Array.from({ length: 30 }, (_, index) => `bench-addon-${index}`);
  const folderOf = (name: string): string => path.join(project.root, 'addons', name);
  try {
    for (const name of names) writeAddon(folderOf(name), name);
    for (const count of [3, 30]) {
      await runBuild(project, { ADDONS: names.slice(0, count).join(';') });
      await withFrontends([project], replay.url, NO_CACHES, ([portico]) =>
        reportCpu(`Server CPU per page with ${count} more add-ons`, portico, rounds),
      );
    }
  } finally {
    for (const name of names) rmSync(folderOf(name), { recursive: true, force: true });
    await runBuild(project);
    replay.stop();
  }
}

export async function soak({ projects, plone }: Bench): Promise<void> {
  const replay = await startReplay(plone);
  await withFrontends(projects.slice(0, 1), replay.url, NO_CACHES, async ([{ url, pid }]) => {
    for (const quarter of [1, 2, 3, 4]) {
      const memory: number[] = [];
      for (let step = 0; step < 5; step++) {
        await load(
          PAGES.map((page) => url + page),
          5000,
        );
        memory.push(residentMiB(pid));
      }
      report(`Server memory, up to request ${quarter * 25},000`, 'MiB', { portico: memory });
    }
  });
  replay.stop();
}

function gigabyte(): Readable {
  return Readable.from(Array<Buffer>(16_384).fill(Buffer.alloc(65_536)));
}

export async function transfer({ projects }: Bench): Promise<void> {
  const backend = await serve((incoming, response) => {
    if (incoming.method === 'GET') gigabyte().pipe(response);
    else incoming.resume().on('end', () => response.writeHead(204).end());
  });
  await withFrontends(projects.slice(0, 1), `${backend.url}/Plone`, {}, async ([{ url, pid }]) => {
    const transfers = {
      download: async () => finished((await send(`${url}/file/@@download/file`)).resume()),
      async upload() {
        const upload = request(`${url}/++api++/@tus-upload/1`, { method: 'PATCH' });
        await Promise.all([once(upload, 'response'), pipeline(gigabyte(), upload)]);
      },
    };
    for (const [name, run] of Object.entries(transfers)) {
      const memory = [residentMiB(pid)];
      const sampler = setInterval(() => memory.push(residentMiB(pid)), 50);
      await run().finally(() => clearInterval(sampler));
      report(`Server memory during a 1 GiB ${name}`, 'MiB', { portico: memory });
    }
  });
  backend.stop();
}
