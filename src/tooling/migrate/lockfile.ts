import path from 'node:path';
import { readJson } from '../files/json';
import { isFile } from '../files/paths';
import { readYaml, recordIn, textsIn } from './settings-files';

/** The versions that a project runs today. */
export interface Lockfile {
  /** The version of a dependency that the package in `folder` declares. The project's own folder is `.`. */
  declared(folder: string, name: string, range: string): string | undefined;
  /** The version of a package that code could import without declaring it: Volto's own, or else the highest. */
  assumed(name: string): string | undefined;
}

const VOLTO = '@plone/volto';

/** A version from a registry, without the peers that pnpm appends. Undefined for a link, a workspace or a URL. */
function exact(version: unknown): string | undefined {
  const found = typeof version === 'string' ? /^\d+\.\d+\.\d+[\w.+-]*(?=$|\()/.exec(version)?.[0] : undefined;
  return found === '0.0.0-use.local' ? undefined : found;
}

function highest(versions: unknown[]): string | undefined {
  const byNumbers = new Intl.Collator('en', { numeric: true }).compare;
  return versions
    .flatMap((version) => exact(version) ?? [])
    .sort(byNumbers)
    .at(-1);
}

function pnpmLockfile(lock: Record<string, unknown>): Lockfile {
  const importers = { '.': lock, ...recordIn(lock, 'importers') };
  const declared = (folder: string, name: string): string | undefined =>
    highest(
      ['dependencies', 'devDependencies', 'optionalDependencies'].map(
        (key) => recordIn(importers, folder, key, name).version,
      ),
    );
  const volto = Object.keys(importers).find((folder) => folder.endsWith('packages/volto')) ?? '.';
  const keys = Object.keys(recordIn(lock, 'packages')).map((key) => key.replace(/^\//, ''));
  return {
    declared,
    assumed: (name) =>
      declared(volto, name) ??
      highest(keys.filter((key) => key.startsWith(`${name}@`)).map((key) => key.slice(name.length + 1))),
  };
}

/** Yarn 1 leaves out YAML's colons, and quotes each range of a heading apart. */
function classicToYaml(text: string): string {
  if (/^__metadata:/m.test(text)) return text;
  return text
    .replace(/^[^\s#].*(?=:$)/gm, (heading) => JSON.stringify(heading.replaceAll('"', '')))
    .replace(/^( +\S*[^\s:]) (?=\S)/gm, '$1: ');
}

function yarnLockfile(lock: Record<string, unknown>): Lockfile {
  const withoutProtocol = (descriptor: string): string => descriptor.replace('@npm:', '@');
  const entries = new Map(
    Object.entries(lock).flatMap(([heading, entry]) =>
      heading.split(', ').map((descriptor) => [withoutProtocol(descriptor), recordIn(entry)] as const),
    ),
  );
  const versionOf = (name: string, range: string): string | undefined =>
    exact(entries.get(withoutProtocol(`${name}@${range}`))?.version);
  const allOf = (name: string): Array<Record<string, unknown>> =>
    [...entries].filter(([descriptor]) => descriptor.startsWith(`${name}@`)).map(([, entry]) => entry);
  const ofVolto = textsIn(allOf(VOLTO)[0], 'dependencies');
  return {
    declared: (_folder, name, range) => versionOf(name, range),
    assumed: (name) =>
      versionOf(name, ofVolto[name] ?? '') ?? highest(allOf(name).map(({ version }) => version)),
  };
}

function npmLockfile(lock: object): Lockfile {
  const declared = (folder: string, name: string): string | undefined =>
    [folder, '.']
      .map((at) => exact(recordIn(lock, 'packages', path.posix.join(at, 'node_modules', name)).version))
      .find(Boolean);
  return { declared, assumed: (name) => declared(`node_modules/${VOLTO}`, name) };
}

/** Reads the lockfile of pnpm, Yarn or npm. Without one, no version is known. */
export function readLockfile(root: string): Lockfile {
  const [pnpm, yarn, npm] = ['pnpm-lock.yaml', 'yarn.lock', 'package-lock.json'].map((name) =>
    path.join(root, name),
  ) as [string, string, string];
  if (isFile(pnpm)) return pnpmLockfile(readYaml(pnpm));
  if (isFile(yarn)) return yarnLockfile(readYaml(yarn, classicToYaml));
  return npmLockfile(isFile(npm) ? readJson(npm) : {});
}
