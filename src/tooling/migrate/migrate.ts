import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { run } from '../../../bin/yarn';
import { findInstalled } from '../addons/locate';
import { readManifest } from '../addons/manifest';
import { writeSite } from '../create/write-site';
import { isFile, isInside } from '../files/paths';
import { PACKAGE_NAME } from '../package-root';
import { installCommand } from '../upgrade/install-command';
import { carryOver, namedConfig } from './carry-over';
import { readLockfile } from './lockfile';
import { planPackages } from './packages';
import { ADD_PACKAGES, WRITE_REPORT } from './steps';
import { readVoltoProject } from './volto-project';

export interface MigrateOptions {
  /** Whether to run Yarn. Default: true. */
  install: boolean;
  /** Whether the site has been made, and only the install and the report are left. */
  resume?: boolean;
}

/** A package that is added may bring add-on code that assumes another. */
const MOST_INSTALLS = 4;

/** The real path that a folder has, or will have once it is made. */
function futurePath(folder: string): string {
  return existsSync(folder)
    ? realpathSync(folder)
    : path.join(futurePath(path.dirname(folder)), path.basename(folder));
}

function runInSite(site: string, args: string[]): boolean {
  const portico = findInstalled(PACKAGE_NAME, site) ?? '';
  // The site has that choice in a file by now.
  const env = { ...process.env, VOLTOCONFIG: '' };
  const command = [path.join(portico, 'bin/portico.js'), ...args];
  return spawnSync(process.execPath, command, { cwd: site, env, stdio: 'inherit' }).status === 0;
}

/** Makes a site in `to` from the Volto project in `from`, installs it and reports on it. `from` is only read. */
export async function migrate(from: string, to: string, { install, resume }: MigrateOptions): Promise<void> {
  const project = readVoltoProject(from);
  const site = futurePath(path.resolve(to));
  if (site === project.root || isInside(project.root, site)) {
    throw new Error(
      `${site} is inside the Volto project, which must stay as it is. Choose a folder outside it.`,
    );
  }
  const manifestFile = path.join(site, 'package.json');
  if (resume) {
    if (!isFile(manifestFile) || !readManifest(site).dependencies?.[PACKAGE_NAME])
      throw new Error(`${site} is not a site yet. Run this without --resume.`);
  } else {
    // Whatever can be refused is, before anything is written.
    const plan = planPackages(project, readLockfile(project.root));
    namedConfig(project);
    await writeSite(site);
    carryOver(project, plan, site);
    console.log(`Copied ${project.files.length} files of ${project.root} into a new site in ${site}.`);
  }

  const again = 'Then run this command again with --resume.';
  for (let round = 0; round < MOST_INSTALLS; round += 1) {
    if (install && run(installCommand(site), site) !== 0) {
      throw new Error(`The install failed. Mend what it names, in ${manifestFile}. ${again}`);
    }
    if (!findInstalled(PACKAGE_NAME, site)) {
      return console.log(`The report needs the packages. Run "yarn install" in ${site}. ${again}`);
    }
    const before = readFileSync(manifestFile, 'utf8');
    if (!runInSite(site, [ADD_PACKAGES, project.root])) throw new Error(`Mend that in ${site}. ${again}`);
    if (!install || readFileSync(manifestFile, 'utf8') === before) break;
  }
  if (!runInSite(site, [WRITE_REPORT, project.root])) process.exitCode = 1;
}
