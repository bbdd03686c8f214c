import { existsSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { type Manifest, readManifest } from '../addons/manifest';
import { isRecord, readJson } from '../files/json';
import { isFile } from '../files/paths';
import { listProjectFiles, type ProjectFiles } from './project-files';
import { readYaml, recordIn } from './settings-files';

export type Ranges = Record<string, string>;

/** The keys of a Volto project's `package.json` that a migration reads, beside those that a site has. */
export interface VoltoManifest extends Manifest {
  scripts?: Record<string, string>;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean } | undefined>;
  optionalDependencies?: Ranges;
  resolutions?: Ranges;
  workspaces?: string[] | { packages?: string[] };
  pnpm?: { overrides?: Ranges; patchedDependencies?: Ranges };
}

/** A package whose source is in the project. */
export interface LocalPackage {
  name: string;
  /** From the project's root, with forward slashes. */
  folder: string;
  manifest: VoltoManifest;
}

export interface VoltoProject extends ProjectFiles {
  root: string;
  manifest: VoltoManifest;
  /** The content of `pnpm-workspace.yaml`, which may also hold overrides and catalogs. */
  workspace: Record<string, unknown>;
  packages: LocalPackage[];
  /** The entries of `mrs.developer.json`. */
  checkouts: Record<string, Record<string, unknown>>;
  /** The entry of those that is Volto's own repository. */
  core?: { name: string; folder: string; tag?: string };
}

const RANGE_KEYS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'] as const;

function readVoltoManifest(folder: string): VoltoManifest {
  const manifest: VoltoManifest = readManifest(folder);
  for (const key of [...RANGE_KEYS, 'resolutions', 'scripts'] as const) {
    const ranges: unknown = manifest[key] ?? {};
    if (!isRecord(ranges) || Object.values(ranges).some((range) => typeof range !== 'string')) {
      throw new Error(`"${key}" in ${path.join(folder, 'package.json')} must give a string for each name.`);
    }
  }
  return manifest;
}

function isVoltoProject(folder: string): boolean {
  if (!isFile(path.join(folder, 'package.json'))) return false;
  const manifest = readVoltoManifest(folder);
  return (
    RANGE_KEYS.some((key) => manifest[key]?.['@plone/volto']) || isFile(path.join(folder, 'volto.config.js'))
  );
}

/** A cookieplone repository has its Volto project in a subfolder, beside the backend. */
function findRoot(given: string): string {
  if (!existsSync(given) || isFile(given)) throw new Error(`${given} is not a folder.`);
  if (isVoltoProject(given)) return given;
  const inside = readdirSync(given)
    .map((name) => path.join(given, name))
    .filter((folder) => !isFile(folder) && isVoltoProject(folder));
  if (inside.length > 1)
    throw new Error(`${given} holds several Volto projects. Name one: ${inside.join(', ')}.`);
  if (inside[0]) return inside[0];
  throw new Error(
    `${given} is not a Volto project: it has no volto.config.js, and no package.json that depends on @plone/volto.`,
  );
}

function findCore(checkouts: VoltoProject['checkouts']): VoltoProject['core'] {
  for (const [name, { package: packageName, url, output = 'src/addons', tag }] of Object.entries(checkouts)) {
    if (packageName !== '@plone/volto' && !/[:/]plone\/volto(\.git)?$/.test(String(url))) continue;
    return {
      name,
      folder: path.posix.join(String(output), name),
      tag: typeof tag === 'string' ? tag : undefined,
    };
  }
  return undefined;
}

/** A workspace pattern, in which `*` is a part of one name and `**` any number of folders. */
function folderPattern(glob: string): RegExp {
  const source = path.posix
    .normalize(glob)
    .replace(/\/$/, '')
    .replace(/[\\^$.+?()[\]{}|]/g, '\\$&')
    .replace(/\*\*?/g, (stars) => (stars === '*' ? '[^/]*' : '.*'));
  return new RegExp(`^${source}$`);
}

function findPackages(root: string, files: string[], globs: string[]): LocalPackage[] {
  const wanted = globs.filter((glob) => !glob.startsWith('!')).map(folderPattern);
  const unwanted = globs.filter((glob) => glob.startsWith('!')).map((glob) => folderPattern(glob.slice(1)));
  return files
    .filter((file) => file.endsWith('/package.json'))
    .map((file) => path.posix.dirname(file))
    .filter((folder) => wanted.some((one) => one.test(folder)) && !unwanted.some((one) => one.test(folder)))
    .map((folder) => {
      const manifest = readVoltoManifest(path.join(root, folder));
      return { name: manifest.name ?? path.posix.basename(folder), folder, manifest };
    });
}

function workspaceGlobs({ workspaces }: VoltoManifest, workspace: Record<string, unknown>): string[] {
  const listed = [workspace.packages, Array.isArray(workspaces) ? workspaces : workspaces?.packages].flat();
  // Volto finds add-ons in the last two through `jsconfig.json`, also where they are no workspaces.
  return [...listed.filter((glob) => typeof glob === 'string'), 'src/addons/*', 'src/addons/@*/*'];
}

/** Reads a Volto project of either layout. It runs none of its code, and writes nothing. */
export function readVoltoProject(folder: string): VoltoProject {
  const root = realpathSync(findRoot(path.resolve(folder)));
  const manifest = readVoltoManifest(root);
  const workspace = readYaml(path.join(root, 'pnpm-workspace.yaml'));
  const developer = path.join(root, 'mrs.developer.json');
  const entries = Object.entries(isFile(developer) ? readJson(developer) : {});
  const checkouts = Object.fromEntries(entries.map(([name, entry]) => [name, recordIn(entry)]));
  const core = findCore(checkouts);
  const listing = listProjectFiles(root, core?.folder);
  const packages = findPackages(root, listing.files, workspaceGlobs(manifest, workspace));
  return { ...listing, root, manifest, workspace, packages, checkouts, core };
}
