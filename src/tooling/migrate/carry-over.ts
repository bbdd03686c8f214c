import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { findEntry } from '../addons/locate';
import { mapPackagePaths } from '../addons/map-paths';
import { PATHS_FILES, readPathOptions } from '../addons/path-mappings';
import { readJson, setJsonValue } from '../files/json';
import { isFile, isInside, relativePath } from '../files/paths';
import { writeText } from '../files/text';
import type { PackagePlan } from './packages';
import { recordIn } from './settings-files';
import type { Ranges, VoltoProject } from './volto-project';

/** A new site's sample code, which would hide or restyle the project's own. */
const SAMPLES = ['src', 'locales'];

export const sorted = <Value>(record: Record<string, Value>): Record<string, Value> =>
  Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));

function copyFiles({ root, files }: VoltoProject, site: string): void {
  for (const sample of SAMPLES) rmSync(path.join(site, sample), { recursive: true, force: true });
  mkdirSync(path.join(site, 'src'));
  for (const name of files) {
    const target = path.join(site, name);
    mkdirSync(path.dirname(target), { recursive: true });
    copyFileSync(path.join(root, name), target);
  }
  const [own, old] = [site, root].map((folder) => path.join(folder, '.gitignore')) as [string, string];
  // What was kept out of version control, such as a secret in `.env`, must stay out.
  if (isFile(old))
    writeText(own, `${readFileSync(own, 'utf8')}\n# From the Volto project\n${readFileSync(old, 'utf8')}`);
}

/** npm's spelling of Yarn's resolutions. */
function asOverrides(resolutions: Ranges, dependencies: Ranges): Record<string, unknown> {
  const overrides: Record<string, Record<string, string>> = {};
  for (const [selector, range] of Object.entries(resolutions)) {
    const [parent = '', child = '.'] = selector.match(/(@[^/]+\/)?[^/]+/g) ?? [];
    // npm refuses an override that differs from a direct dependency's range.
    const value = child === '.' && parent in dependencies ? `$${parent}` : range;
    overrides[parent] = { ...overrides[parent], [child]: value };
  }
  return overrides;
}

function writeManifest({ manifest }: VoltoProject, plan: PackagePlan, site: string): void {
  const file = path.join(site, 'package.json');
  const own = readJson<Record<string, unknown>>(file);
  const overridden = Object.entries(plan.resolutions).filter(([name]) => name in plan.dependencies);
  const dependencies = { ...plan.dependencies, ...Object.fromEntries(overridden) };
  const merged = {
    ...own,
    version: manifest.version,
    addons: manifest.addons ?? [],
    theme: manifest.theme || undefined,
    customizationPaths: manifest.customizationPaths,
    dependencies: sorted({ ...dependencies, ...recordIn(own, 'dependencies') }),
    resolutions: { ...plan.resolutions, ...recordIn(own, 'resolutions') },
    overrides: { ...asOverrides(plan.resolutions, dependencies), ...recordIn(own, 'overrides') },
  };
  writeText(file, `${JSON.stringify(merged, null, 2)}\n`);
}

/** Keeps the project's own `paths`, and adds one for each of its packages, by which the site finds them. */
function writePaths({ root, packages }: VoltoProject, site: string): void {
  for (const file of PATHS_FILES.map((name) => path.join(root, name)).filter(isFile)) {
    const { baseUrl, paths } = readPathOptions(file);
    for (const [pattern, targets] of Object.entries(paths)) {
      const carried = [targets]
        .flat()
        .map((target) => relativePath(root, path.resolve(root, baseUrl, String(target))))
        .filter(
          (target) =>
            !/^\.\.|^node_modules\//.test(target) && existsSync(path.join(site, target.replace(/\*.*/, ''))),
        );
      if (carried.length === 0 || pattern.startsWith('@plone/')) continue;
      const value = carried.map((target) => `./${target}`);
      setJsonValue(path.join(site, 'tsconfig.json'), ['compilerOptions', 'paths', pattern], value);
    }
  }
  for (const { name, folder, manifest } of packages) {
    const at = path.join(site, folder);
    const entry = findEntry(at, manifest);
    const usual = path.join(at, 'src');
    mapPackagePaths(site, name, entry && !isInside(usual, entry) ? path.dirname(entry) : usual);
  }
}

function writeCheckouts({ checkouts, core, workspace }: VoltoProject, site: string): void {
  // Where each layout's own command puts a checkout, and where one that exists was copied to.
  const output = workspace.packages ? 'packages' : 'src/addons';
  const entries = Object.entries(checkouts)
    .filter(([name]) => name !== core?.name)
    .map(([name, entry]) => {
      const isInSource = !workspace.packages && typeof entry.output === 'string';
      return [
        name,
        { output, ...entry, ...(isInSource && { output: path.posix.join('src', `${entry.output}`) }) },
      ];
    });
  writeText(
    path.join(site, 'mrs.developer.json'),
    `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`,
  );
}

/** The file that `VOLTOCONFIG` names, in the environment or in the project's own build script. */
export function namedConfig({ root, manifest }: VoltoProject): string | undefined {
  const inScript = /\bVOLTOCONFIG=(\$\(pwd\)\/|\S*?\$\{?(?:PWD|INIT_CWD)\}?\/)?(\S+)/.exec(
    (manifest.scripts?.build ?? '').replace(/["']/g, ''),
  )?.[2];
  const given = process.env.VOLTOCONFIG || inScript;
  if (!given) return undefined;
  const file = path.resolve(root, given);
  if (!isFile(file)) throw new Error(`VOLTOCONFIG names ${file}, which is not a file.`);
  return file;
}

/** Makes the file that `VOLTOCONFIG` named the site's default, so that the site needs no variable. */
function writeVoltoConfig(project: VoltoProject, site: string): void {
  const file = namedConfig(project);
  const target = path.join(site, 'volto.config.js');
  if (!file || file === path.join(project.root, 'volto.config.js')) return;
  if (!isInside(project.root, file)) return copyFileSync(file, target);
  // That file may build on the usual one, so the usual one stays. This other name for it is looked for first.
  const request = JSON.stringify(`./${relativePath(project.root, file)}`);
  if (path.basename(file) !== 'registry.config.js' || path.dirname(file) !== project.root)
    writeText(path.join(site, 'registry.config.js'), `module.exports = require(${request});\n`);
}

/** Puts a project into a new site. Every file keeps its path and its content. */
export function carryOver(project: VoltoProject, plan: PackagePlan, site: string): void {
  copyFiles(project, site);
  writeManifest(project, plan, site);
  writePaths(project, site);
  writeCheckouts(project, site);
  writeVoltoConfig(project, site);
}
