// The steps of `portico migrate` that run inside the new site, with its own build tools.
import path from 'node:path';
import { loadProject, type Project } from '../addons/project';
import { loadAsServerModule } from '../addons/server-module';
import { setJsonValue } from '../files/json';
import { writeText } from '../files/text';
import { addAssumedPackages, lacksOfSite } from '../migrate/add-packages';
import { REPORT_FILE } from '../migrate/finding';
import { gatherReport, type Trial } from '../migrate/report/gather';
import { toMarkdown } from '../migrate/report/markdown';
import type * as Trace from '../migrate/report/trace-settings';
import { readVoltoProject } from '../migrate/volto-project';
import { compile } from '../razzle/compile';

export function addPackages(from: string): void {
  const added = addAssumedPackages(loadProject(process.cwd()), readVoltoProject(from));
  for (const [name, range] of Object.entries(added))
    console.log(`Added ${name} ${range}, which code imports.`);
}

/** Runs work whose warnings the report is about to list in better order. */
async function quietly<Result>(work: () => Promise<Result>): Promise<Result> {
  const { warn } = console;
  console.warn = () => {};
  try {
    return await work();
  } finally {
    console.warn = warn;
  }
}

async function trySite(site: Project): Promise<Trial> {
  const lacks = lacksOfSite(site).filter(({ kind }) => kind !== 'shadow');
  if (lacks.some(({ kind }) => kind === 'volto')) {
    setJsonValue(path.join(site.root, 'package.json'), ['portico', 'missingImports'], 'warn');
  }
  let traced: Trial['traced'];
  try {
    const trace = await loadAsServerModule<typeof Trace>(require.resolve('../migrate/report/trace-settings'));
    traced = trace.traceSettings();
    await compile({ fast: true, outDir: path.join(site.root, '.cache/migration') });
    return { lacks, traced };
  } catch (error) {
    return { lacks, traced, failure: (error as Error).message };
  }
}

export async function writeReport(from: string): Promise<void> {
  const site = loadProject(process.cwd());
  console.log('Building the site, to see what runs…');
  const trial = await quietly(() => trySite(site));
  const report = gatherReport(site, readVoltoProject(from), trial);
  const file = path.join(site.root, REPORT_FILE);
  writeText(file, toMarkdown(report));
  console.log(
    trial.failure
      ? `The site does not run yet.\n${trial.failure}\n`
      : 'The site builds, and its config loads.',
  );
  for (const { title, findings } of report.sections) console.log(`  ${title}: ${findings.length}`);
  console.log(`The whole report is in ${file}.`);
  // An add-on's module may have started a timer, which would keep this process alive.
  process.exit(trial.failure ? 1 : 0);
}
