import { cpus, totalmem } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build, dev } from './measures/build';
import { addons, blocks, soak, transfer } from './measures/growth';
import { replicas } from './measures/replicas';
import { cached, live, server } from './measures/server';
import { typing } from './measures/typing';
import { visit } from './measures/visit';
import type { Bench, Project } from './support/frontends';
import { REPORT_HEAD } from './support/report';

/** In the order that they run: `dev` overwrites the builds that `build` makes and the others use. */
const MEASURES: Record<string, (bench: Bench) => Promise<void>> = {
  dev,
  build,
  server,
  live,
  cached,
  visit,
  typing,
  blocks,
  addons,
  transfer,
  replicas,
  soak,
};

const USAGE = `Usage: yarn bench --plone URL [--volto DIR] [--only NAME,NAME] [--rounds N]

  --plone   a Plone site on this machine with the demo content, and the login admin/admin
  --volto   a built Volto project to compare with
  --only    some of: ${Object.keys(MEASURES).join(', ')}
  --rounds  alternating rounds of each measure (default: 5)`;

async function main(): Promise<void> {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: { plone: text, volto: text, only: text, rounds: { ...text, default: '5' } },
  });
  const chosen = values.only?.split(',') ?? Object.keys(MEASURES);
  const rounds = Number(values.rounds);
  const onLoopback = /^http:\/\/(127\.0\.0\.1|localhost)[:/]/.test(values.plone ?? '');
  if (!values.plone || !onLoopback || !(rounds >= 1) || chosen.some((name) => !(name in MEASURES)))
    throw new Error(USAGE);

  const projects: Project[] = [{ name: 'portico', root: path.resolve(__dirname, '..') }];
  if (values.volto) projects.push({ name: 'volto', root: path.resolve(values.volto) });
  console.log(
    `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n\n${REPORT_HEAD}`,
  );
  for (const [name, measure] of Object.entries(MEASURES)) {
    if (chosen.includes(name)) await measure({ projects, plone: values.plone, rounds });
  }
}

// Leaving through `exit` ends the servers that are still running.
process.once('SIGINT', () => process.exit(130));
process.once('SIGTERM', () => process.exit(143));
main().then(
  () => process.exit(0),
  (error: Error) => {
    console.error(error.message);
    process.exit(1);
  },
);
