import { execFile } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { SCRIPTABLE, withBrowser } from '../support/browser';
import { type Bench, launch, PAGE_WITHOUT_LISTINGS, type Project } from '../support/frontends';
import { startReplay } from '../support/replay';
import { alternate, report } from '../support/report';

const EDITS = 5;
const VOLTO_FOOTER = 'components/theme/Footer/Footer.jsx';

const LAYOUTS = {
  portico: {
    caches: ['.cache/webpack'],
    build: 'yarn build',
    start: ['yarn', 'start'],
    footer: 'src/site/frame/Footer.tsx',
  },
  volto: {
    caches: ['cache', 'node_modules/.cache'],
    build: 'npm run build',
    start: ['node_modules/.bin/razzle', 'start'],
    // Nothing under node_modules is watched, so the edits go to a shadow.
    footer: `src/customizations/${VOLTO_FOOTER}`,
  },
};

function emptyCaches({ name, root }: Project): void {
  for (const folder of LAYOUTS[name].caches)
    rmSync(path.join(root, folder), { recursive: true, force: true });
}

/** Builds for production. The shell's `times` adds up the CPU time of every process that took part. */
export async function runBuild(
  { name, root }: Project,
  env: Record<string, string> = {},
): Promise<{ cpu: number; elapsed: number }> {
  const started = performance.now();
  const script = `${LAYOUTS[name].build} </dev/null >/dev/null && times`;
  const { stdout } = await promisify(execFile)('bash', ['-c', script], {
    cwd: root,
    env: { ...process.env, ...env },
  });
  const cpu = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + Number(minutes) * 60 + Number(seconds),
    0,
  );
  return { cpu, elapsed: (performance.now() - started) / 1000 };
}

export async function build({ projects }: Bench): Promise<void> {
  const cold = await alternate(projects, 1, (project) => (emptyCaches(project), runBuild(project)));
  report(
    'Cold production build, CPU time',
    's',
    cold(({ cpu }) => cpu),
  );
  const warm = await alternate(projects, 1, (project) => runBuild(project));
  report(
    'Warm production build, elapsed',
    's',
    warm(({ elapsed }) => elapsed),
  );
}

/** Gives a Volto project a shadow of its own footer, and returns how to take it away. */
function shadowFooter({ name, root }: Project): () => void {
  if (name !== 'volto') return () => {};
  const shadow = path.join(root, LAYOUTS.volto.footer);
  const original = path.join(root, 'node_modules/@plone/volto/src', VOLTO_FOOTER);
  cpSync(original, shadow, { force: false, errorOnExist: true });
  const remove = (): void => rmSync(shadow, { force: true });
  process.once('exit', remove);
  return remove;
}

/** Sets an attribute on the footer's element, and times its arrival in an open page. */
async function timeEdits({ name, root }: Project, url: string): Promise<number[]> {
  const file = path.join(root, LAYOUTS[name].footer);
  const original = readFileSync(file, 'utf8');
  const restore = (): void => writeFileSync(file, original);
  process.prependOnceListener('exit', restore);
  const times: number[] = [];
  await withBrowser(async (browser) => {
    const page = await browser.newPage(SCRIPTABLE);
    await page.goto(url, { timeout: 120_000 });
    for (let edit = 0; edit <= EDITS; edit++) {
      // Long enough for the server's own rebuild to end, as it would while a developer looks at the result.
      await page.waitForTimeout(4000);
      const started = performance.now();
      writeFileSync(file, original.replace('id="footer"', `id="footer" data-edit="${edit}"`));
      await page.waitForFunction(`document.querySelector('[data-edit="${edit}"]')`, null, {
        timeout: 120_000,
      });
      times.push((performance.now() - started) / 1000);
    }
  }).finally(() => {
    process.off('exit', restore);
    restore();
  });
  return times.slice(1);
}

/** Overwrites each project's production build, so `build` has to follow. */
export async function dev({ projects, plone }: Bench): Promise<void> {
  const replay = await startReplay(plone);
  const samples = await alternate(projects, 1, async (project) => {
    emptyCaches(project);
    rmSync(path.join(project.root, 'build'), { recursive: true, force: true });
    const removeShadow = shadowFooter(project);
    const started = performance.now();
    const server = await launch(project, LAYOUTS[project.name].start, replay.url);
    try {
      await server.answers(PAGE_WITHOUT_LISTINGS);
      const firstPage = (performance.now() - started) / 1000;
      return { firstPage, edits: await timeEdits(project, server.url + PAGE_WITHOUT_LISTINGS) };
    } finally {
      await server.stop();
      removeShadow();
    }
  });
  report(
    'Dev server to first page, cold',
    's',
    samples(({ firstPage }) => firstPage),
  );
  report(
    'Edit to browser',
    's',
    samples(({ edits }) => edits),
  );
  replay.stop();
}
