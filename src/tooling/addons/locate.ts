import { existsSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { isRecord } from '../files/json';
import { findModule, isFile } from '../files/paths';
import { type Manifest, readManifest } from './manifest';
import type { Aliases } from './path-mappings';

const isPackage = (folder: string): boolean => isFile(path.join(folder, 'package.json'));

function ancestorsOf(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

function subfolders(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder).flatMap((name) =>
    name.startsWith('@') ? subfolders(path.join(folder, name)) : path.join(folder, name),
  );
}

/** The folders of the add-ons whose source is in the project, by package name. */
export function findLocalAddons(root: string, mappings: Aliases): Map<string, string> {
  const found = new Map<string, string>();
  for (const folder of ['src/addons', 'addons'].flatMap((name) => subfolders(path.join(root, name)))) {
    if (isPackage(folder)) found.set(readManifest(folder).name ?? path.basename(folder), folder);
  }
  for (const [key, [target]] of Object.entries(mappings)) {
    const name = key.replace(/\$$/, '');
    const folder = target && ancestorsOf(target).find(isPackage);
    if (folder && folder !== root && readManifest(folder).name === name) found.set(name, folder);
  }
  return found;
}

/** The real folder of a package, as Node would find it from `from`. An `exports` map does not hide it. */
export function findInstalled(name: string, from: string): string | undefined {
  const folder = ancestorsOf(from)
    .map((ancestor) => path.join(ancestor, 'node_modules', name))
    .find(isPackage);
  return folder && realpathSync(folder);
}

function mainExport(exports: unknown): string | undefined {
  if (!isRecord(exports)) return typeof exports === 'string' ? exports : undefined;
  return mainExport(exports['.'] ?? exports.import ?? exports.default);
}

/** The module that holds an add-on's loaders. */
export function findEntry(root: string, manifest: Manifest): string | undefined {
  const candidates = [manifest.main, mainExport(manifest.exports), 'src/index', 'index'];
  return candidates.flatMap((name) => (name && findModule(path.join(root, name))) || [])[0];
}
