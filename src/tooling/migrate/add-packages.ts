import path from 'node:path';
import { readManifest } from '../addons/manifest';
import type { Project } from '../addons/project';
import { findLacks, type Lack } from '../compat/check';
import { OTHER_PACKAGES } from '../compat/host-packages';
import { findProjectModules } from '../compat/project-modules';
import { setJsonValue } from '../files/json';
import { findModule } from '../files/paths';
import { sorted } from './carry-over';
import { readLockfile } from './lockfile';
import { assumedRange, isProvided } from './packages';
import type { Ranges, VoltoProject } from './volto-project';

/** What a site lacks, also in the modules that Volto loads from a project by their names. */
export function lacksOfSite(site: Project): Lack[] {
  const own = site.layers.at(-1)!;
  const modules = [findModule(path.join(own.src, 'theme')), ...Object.values(findProjectModules(own))];
  return findLacks(
    site.layers,
    site,
    modules.filter((file) => file !== undefined),
  );
}

/**
 * Adds to a site's `package.json` the packages that its code imports and Volto happened to bring. Only a package that
 * the project or Volto had is added: any other name may be a slip, and belong to a stranger in the registry.
 */
export function addAssumedPackages(site: Project, project: VoltoProject): Ranges {
  const lock = readLockfile(project.root);
  const { dependencies, devDependencies } = readManifest(site.root);
  const listed = { ...dependencies, ...devDependencies };
  const added: Ranges = {};
  for (const { install } of lacksOfSite(site)) {
    const name = install?.replace(/(?<=.)@.*/, '');
    if (!name || Object.hasOwn(listed, name) || isProvided(name)) continue;
    const range = assumedRange(name, project, lock) ?? new Map(Object.entries(OTHER_PACKAGES)).get(name);
    if (range) added[name] = range;
  }
  if (Object.keys(added).length > 0) {
    setJsonValue(
      path.join(site.root, 'package.json'),
      ['devDependencies'],
      sorted({ ...devDependencies, ...added }),
    );
  }
  return added;
}
