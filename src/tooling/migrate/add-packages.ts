import { isBuiltin } from 'node:module';
import path from 'node:path';
import { findInstalled } from '../addons/locate';
import { readManifest } from '../addons/manifest';
import type { Project } from '../addons/project';
import { findLacks, type Lack } from '../compat/check';
import { createResolver, packageOf, type Resolver } from '../compat/check/resolve';
import { belongsTo } from '../compat/graph';
import { HOST_PACKAGES, OTHER_PACKAGES } from '../compat/host-packages';
import { findProjectModules } from '../compat/project-modules';
import { findVoltoTheme } from '../compat/theme/detect';
import { setJsonValue } from '../files/json';
import { PACKAGE_ROOT } from '../package-root';
import { sorted } from './carry-over';
import { readLockfile } from './lockfile';
import { assumedRange, isProvided } from './packages';
import type { Ranges, VoltoManifest, VoltoProject } from './volto-project';

/** What a site lacks, also in the modules that Volto loads from a project by their names. */
export function lacksOfSite(site: Project, resolve?: Resolver): Lack[] {
  const modules = [findVoltoTheme(site)?.entry, ...Object.values(findProjectModules(site.layers.at(-1)!))];
  return findLacks(
    site.layers,
    site,
    modules.filter((file) => file !== undefined),
    resolve,
  );
}

/** The packages that code imports and nothing asks for. One may be installed by chance, in a version of a tool's choice. */
function undeclaredPackages(site: Project): string[] {
  const own = readManifest(site.root);
  const declared = {
    ...readManifest(PACKAGE_ROOT).dependencies,
    ...own.dependencies,
    ...own.devDependencies,
  };
  const resolve = createResolver(site);
  const names = new Set<string>();
  lacksOfSite(site, (request, importer, find) => {
    const found = resolve(request, importer, find);
    const owner = site.layers.find((layer) => belongsTo(layer, importer));
    const isInstalled = !!owner && owner.root.split(path.sep).includes('node_modules');
    const name = packageOf(request);
    const isPackage = !found.file && found.missing !== 'file' && !isBuiltin(request);
    if (isPackage && !(isInstalled && owner.manifest.dependencies?.[name])) names.add(name);
    return found;
  });
  return [...names].filter(
    (name) => !Object.hasOwn(declared, name) && !HOST_PACKAGES.includes(name) && !isProvided(name),
  );
}

/** The peers that a site's libraries need and lack. Yarn installs none, where pnpm and npm did, or Volto had them. */
function missingPeers({ root, addons }: Project): string[] {
  const { dependencies, devDependencies } = readManifest(root);
  return Object.keys({ ...dependencies, ...devDependencies })
    .filter((name) => !addons.some((addon) => addon.name === name))
    .flatMap((name) => findInstalled(name, root) ?? [])
    .flatMap((folder) => {
      const {
        peerDependencies = {},
        peerDependenciesMeta: meta,
        addons: isAddon,
      }: VoltoManifest = readManifest(folder);
      // An add-on lists whatever Volto has, and its real imports are followed instead.
      if (isAddon || peerDependencies['@plone/volto']) return [];
      return Object.keys(peerDependencies).filter(
        (peer) => !meta?.[peer]?.optional && !findInstalled(peer, folder),
      );
    })
    .filter((name) => !isProvided(name) && !HOST_PACKAGES.includes(name));
}

/**
 * Adds to a site's `package.json` the packages that its code imports and Volto happened to bring. Only a package that
 * the project or Volto had is added: any other name may be a slip, and belong to a stranger in the registry.
 */
export function addAssumedPackages(site: Project, project: VoltoProject): Ranges {
  const lock = readLockfile(project.root);
  const added: Ranges = {};
  for (const name of [...undeclaredPackages(site), ...missingPeers(site)]) {
    // The adapters are written for those versions, whatever an older Volto had.
    const range = new Map(Object.entries(OTHER_PACKAGES)).get(name) ?? assumedRange(name, project, lock);
    if (range) added[name] = range;
  }
  if (Object.keys(added).length > 0) {
    const all = sorted({ ...readManifest(site.root).devDependencies, ...added });
    setJsonValue(path.join(site.root, 'package.json'), ['devDependencies'], all);
  }
  return added;
}
