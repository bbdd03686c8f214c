import { gzipSync } from 'node:zlib';
import type { Browser } from '@playwright/test';
import { cpuInRound, cpuPerPage } from '../measures/server';
import { type Frontend, NO_CACHES, PAGES, type Project, withFrontends } from '../support/frontends';
import { startReplay } from '../support/replay';
import { alternate, median, report, type Samples } from '../support/report';
import { checkSameContent } from '../support/same-content';
import { openWindow, show } from './screenshots';

const MOST_SCRIPT = 1 / 2;
const MOST_CPU = 1 / 3;
const WARM_UP = 1500;

const shareOf = ({ portico, volto = [] }: Samples): number => median(portico) / median(volto);

/** The gzipped kilobytes of script that a first visit to each page loads. */
async function scriptsPerPage(browser: Browser, { url }: Frontend): Promise<number[]> {
  const totals: number[] = [];
  for (const pathname of PAGES) {
    const page = await openWindow(browser, url, 1280);
    const sizes: Array<Promise<number>> = [];
    page.on('response', (response) => {
      if (response.request().resourceType() === 'script')
        sizes.push(response.body().then((body) => gzipSync(body).length));
    });
    await show(page, url + pathname);
    totals.push((await Promise.all(sizes)).reduce((sum, size) => sum + size) / 1000);
    await page.close();
  }
  return totals;
}

export async function compareScripts(browser: Browser, frontends: Frontend[]): Promise<boolean> {
  const samples = (await alternate(frontends, 1, (frontend) => scriptsPerPage(browser, frontend)))(
    (kB) => kB,
  );
  report("Visitor's JavaScript, gzipped", 'kB', samples);
  return shareOf(samples) <= MOST_SCRIPT;
}

export async function compareCpu(projects: Project[], plone: string, rounds: number): Promise<boolean> {
  const replay = await startReplay(plone);
  let share = NaN;
  await withFrontends(projects, replay.url, NO_CACHES, async (frontends) => {
    await checkSameContent(frontends, plone, PAGES);
    await Promise.all(frontends.map((frontend) => cpuPerPage(frontend, WARM_UP)));
    const samples = (await alternate(frontends, rounds, (frontend) => cpuInRound(frontend)))((ms) => ms);
    report('Server CPU per page, replayed answers, no caches', 'ms', samples);
    share = shareOf(samples);
  }).finally(replay.stop);
  return share <= MOST_CPU;
}
