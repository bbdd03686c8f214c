import path from 'node:path';
import { HOST_PACKAGES } from '../compat/host-packages';
import { REPLACED_PACKAGES } from '../compat/modules/packages';
import { toolRanges } from '../create/tools';
import { readJson } from '../files/json';
import { isFile, isInside, relativePath } from '../files/paths';
import type { Finding } from './finding';
import type { Lockfile } from './lockfile';
import { textsIn } from './settings-files';
import type { LocalPackage, Ranges, VoltoProject } from './volto-project';

/** What the site installs of a project's packages. */
export interface PackagePlan {
  dependencies: Ranges;
  /** In Yarn's spelling: `name`, or `parent/name`. */
  resolutions: Ranges;
  findings: Finding[];
}

const VOLTO = /^(@plone\/(volto|volto-slate|volto-testing|registry|scripts|types|razzle.*)|volto-slate)$/;

/** A second copy of one of these would not work, or would take the place of Portico's own. */
const SHARED =
  /^(react(-dom|-intl|-redux|-router(-dom)?|-aria-components)?|redux|slate(-dom|-react)?|semantic-ui-\w+|razzle[\w-]*|webpack|jest|express|libsql|sharp|lucide-react)$/;

/** The range of `@plone/components` that goes with a major version of Volto, in whose repository it is developed. */
const COMPONENTS_OF_VOLTO: Ranges = { 17: '^2.0.0-alpha.0', 18: '^3.0.0', 19: '^4.0.0-alpha.0' };

/** Whether Portico brings a package, or stands in for it. */
export function isProvided(name: string): boolean {
  return VOLTO.test(name) || SHARED.test(name) || Object.hasOwn(REPLACED_PACKAGES, name);
}

/** The version of Volto that the project runs, as far as its files tell. */
export function voltoVersion({ manifest, core }: VoltoProject, lock: Lockfile): string | undefined {
  const range = manifest.dependencies?.['@plone/volto'] ?? '';
  return core?.tag ?? lock.declared('.', '@plone/volto', range) ?? /\d+\.[\w.-]+/.exec(range)?.[0];
}

/** The range for a package of Volto's own repository, which cookieplone checks out as a part of the workspace. */
function rangeInCore(name: string, project: VoltoProject, lock: Lockfile): string | undefined {
  if (!name.startsWith('@plone/')) return undefined;
  const folder = path.join(project.root, project.core?.folder ?? 'core', 'packages', path.basename(name));
  const file = path.join(folder, 'package.json');
  if (isFile(file)) return textsIn(readJson(file)).version;
  const major = /\d+/.exec(voltoVersion(project, lock) ?? '')?.[0] ?? '';
  return name === '@plone/components' ? COMPONENTS_OF_VOLTO[major] : undefined;
}

function rangeInCatalog(
  name: string,
  catalog: string,
  { root, workspace, core }: VoltoProject,
): string | undefined {
  if (catalog && catalog !== 'default') return textsIn(workspace, 'catalogs', catalog)[name];
  const file = path.join(root, core?.folder ?? 'core', 'catalog.json');
  const ofVolto = isFile(file) ? textsIn(readJson(file)) : {};
  return { ...ofVolto, ...textsIn(workspace, 'catalogs', 'default'), ...textsIn(workspace, 'catalog') }[name];
}

type Origin = Pick<LocalPackage, 'folder'>;

/** What the site asks for in place of a range, and what there is to say about that. No range means no install. */
export function translateRange(
  name: string,
  range: string,
  { folder }: Origin,
  project: VoltoProject,
  lock: Lockfile,
): { range?: string; advice?: string } {
  const [, protocol, rest = ''] = /^(workspace|catalog|file|link|portal|patch):(.*)/.exec(range) ?? [];
  if (protocol === 'workspace') {
    const published = rangeInCore(name, project, lock);
    if (published)
      return { range: published, advice: `It came from Volto's checkout, and is now ${published}.` };
    return {
      advice: 'This workspace is not in the project. Run "yarn develop", or "yarn add" a release of it.',
    };
  }
  if (protocol === 'catalog') {
    const listed = lock.declared(folder, name, range) ?? rangeInCatalog(name, rest, project);
    return listed ? { range: listed } : { advice: 'No catalog has its version. Add it with "yarn add".' };
  }
  if (protocol === 'patch') {
    const unpatched = /^.[^@]*@(?:npm:)?([^#]+)/.exec(decodeURIComponent(rest))?.[1];
    return {
      range: unpatched,
      advice: 'It is installed without its patch. Make that again with "yarn patch".',
    };
  }
  if (protocol) {
    const target = path.resolve(project.root, folder, rest);
    if (isInside(project.root, target)) return { range: `file:./${relativePath(project.root, target)}` };
    return { range: `file:${target}`, advice: `It is installed from ${target}, which is outside the site.` };
  }
  // A git URL or an alias has a version in the lockfile too, which the registry may not have.
  return { range: /[:/]/.test(range) ? range : (lock.declared(folder, name, range) ?? range) };
}

/** The overrides of all three package managers, each as the path of names that leads to its package. */
function overridesOf({ manifest, workspace }: VoltoProject): Array<[names: string[], range: string]> {
  const nested = (value: unknown, names: string[]): Array<[string[], string]> =>
    typeof value === 'string'
      ? [[names, value]]
      : Object.entries(value ?? {}).flatMap(([key, inner]) =>
          nested(inner, key === '.' ? names : [...names, key]),
        );
  const flat = {
    ...manifest.resolutions,
    ...textsIn(manifest.pnpm, 'overrides'),
    ...textsIn(workspace, 'overrides'),
  };
  const split = (key: string): string[] =>
    key.match(/(@[^/]+\/)?[^@/>*][^@/>]*(@(?:[^/>]|(?<=[@ ])>)+)?/g) ?? [];
  return [
    ...nested(manifest.overrides, []),
    ...Object.entries(flat).map(([key, range]): [string[], string] => [split(key), range]),
  ];
}

const isTool = (name: string): boolean => Object.hasOwn(toolRanges(), name) && !HOST_PACKAGES.includes(name);

function planOverrides(project: VoltoProject, lock: Lockfile, plan: PackagePlan): void {
  for (const [names, given] of overridesOf(project)) {
    const bare = names.map((name) => name.replace(/(?<=.)@.*/, ''));
    const name = bare.at(-1) ?? '';
    const subject = `${names.join(' > ')} (override)`;
    const leave = (advice: string): void => void plan.findings.push({ subject, advice });
    if (bare.some((one) => isProvided(one) || isTool(one)))
      leave('Portico brings its own, so this is left out.');
    else if (names.length > 2 || names.join() !== bare.join() || given === '-')
      leave('Yarn has no such selector. If you still need it, write it under "resolutions".');
    else {
      const wanted = given.startsWith('$') ? project.manifest.dependencies?.[given.slice(1)] : given;
      const { range, advice } = translateRange(name, wanted ?? '*', { folder: '.' }, project, lock);
      if (range) plan.resolutions[names.join('/')] = range;
      if (advice) leave(advice);
    }
  }
}

/** Gathers the dependencies of a project and of its own packages into one list, at the versions that it runs today. */
export function planPackages(project: VoltoProject, lock: Lockfile): PackagePlan {
  const plan: PackagePlan = { dependencies: {}, resolutions: {}, findings: [] };
  const note = (subject: string, advice: string): void => void plan.findings.push({ subject, advice });
  const local = new Set(project.packages.map(({ name }) => name));
  for (const origin of [{ folder: '.', manifest: project.manifest }, ...project.packages]) {
    const { dependencies, optionalDependencies, devDependencies = {}, addons = [] } = origin.manifest;
    const isAddon = ([name]: [string, string]): boolean =>
      addons.some((entry) => entry.split(':')[0] === name);
    const wanted = Object.entries({ ...optionalDependencies, ...dependencies });
    for (const [name, given] of [...wanted, ...Object.entries(devDependencies).filter(isAddon)]) {
      if (local.has(name)) continue;
      if (isProvided(name)) {
        note(name, 'Portico brings its own, so this is left out.');
        continue;
      }
      const { range, advice } = translateRange(name, given, origin, project, lock);
      if (advice) note(name, advice);
      if (!range) continue;
      const chosen = (plan.dependencies[name] ??= range);
      if (chosen !== range)
        note(name, `${origin.folder} asks for ${range}, and gets ${chosen} like the rest.`);
    }
  }
  planOverrides(project, lock, plan);
  const patched = {
    ...project.manifest.pnpm?.patchedDependencies,
    ...textsIn(project.workspace, 'patchedDependencies'),
  };
  for (const name of Object.keys(patched)) {
    note(name, 'It is installed without its patch. Make that again with "yarn patch".');
  }
  return plan;
}

/** The range to install for a package that code imports without declaring it, if the project had it at all. */
export function assumedRange(name: string, project: VoltoProject, lock: Lockfile): string | undefined {
  for (const origin of [{ folder: '.', manifest: project.manifest }, ...project.packages]) {
    const { devDependencies, peerDependencies } = origin.manifest;
    const given = devDependencies?.[name] ?? peerDependencies?.[name];
    if (given) return translateRange(name, given, origin, project, lock).range;
  }
  return lock.assumed(name) ?? rangeInCore(name, project, lock);
}
