// The steps of `portico migrate` that run inside the new site, with its own build tools.
import path from 'node:path';
import { loadProject } from '../addons/project';
import { writeText } from '../files/text';
import { addAssumedPackages } from '../migrate/add-packages';
import { REPORT_FILE } from '../migrate/finding';
import { gatherReport } from '../migrate/report/gather';
import { toMarkdown } from '../migrate/report/markdown';
import { trySite } from '../migrate/report/trial';
import { readVoltoProject } from '../migrate/volto-project';

export function addPackages(from: string): void {
  const added = addAssumedPackages(loadProject(process.cwd()), readVoltoProject(from));
  for (const [name, range] of Object.entries(added))
    console.log(`Added ${name} ${range}, which the code needs.`);
}

export async function writeReport(from: string): Promise<void> {
  const site = loadProject(process.cwd());
  console.log('Building the site, to see what runs…');
  const trial = await trySite(site);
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
