import { existsSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { readManifest } from '../../addons/manifest';
import type { Aliases } from '../../addons/path-mappings';
import type { Project } from '../../addons/project';
import { findModule, isFile } from '../../files/paths';
import { PACKAGE_ROOT } from '../../package-root';
import { voltoAliases } from '../aliases';

/** The file that a path without its extension stands for. */
export type Finder = (base: string) => string | undefined;

export interface Resolution {
  /** Absent for what exists but is not followed, such as a package's main module. */
  file?: string;
  missing?: 'file' | 'package';
}

export type Resolver = (request: string, importer: string, find: Finder) => Resolution;

export const packageOf = (request: string): string => /^(@[^/]+\/)?[^/]+/.exec(request)?.[0] ?? request;

export const findScript: Finder = (base) => findModule(base) ?? findModule(`${base}.json`);

function applyAlias(aliases: Aliases, request: string): string[] | undefined {
  for (const [key, targets] of Object.entries(aliases)) {
    if (key === `${request}$`) return targets;
    if (`${request}/`.startsWith(`${key}/`)) return targets.map((to) => to + request.slice(key.length));
  }
  return undefined;
}

function inPackage(request: string, searchFrom: string[], find: Finder): Resolution {
  const name = packageOf(request);
  const folder = searchFrom
    .flatMap((from) => createRequire(from).resolve.paths(`${name}/`) ?? [])
    .map((modules) => path.join(modules, name))
    .find((candidate) => existsSync(candidate));
  if (!folder) return { missing: 'package' };
  const base = folder + request.slice(name.length);
  // An `exports` map, or a package.json in a subfolder, may lead anywhere.
  const isMapped = isFile(path.join(base, 'package.json')) || !!readManifest(folder).exports;
  return isMapped || find(base) ? {} : { missing: 'file' };
}

/** Finds files the way the project's build would, without starting webpack. */
export function createResolver(project: Project): Resolver {
  const aliases = { ...project.aliases, ...voltoAliases(project) };
  const manifests = [project.root, PACKAGE_ROOT].map((root) => path.join(root, 'package.json'));

  return (given, importer, find) => {
    const request = given.replace(/(?<=.)[?#].*/, '');
    // A loader's name before `!` is for an add-on's own Razzle extension to supply.
    if (isBuiltin(request) || request.includes('!')) return {};
    const attempts = (applyAlias(aliases, request) ?? [request]).map((target): Resolution => {
      if (!target.startsWith('.') && !path.isAbsolute(target))
        return inPackage(target, [importer, ...manifests], find);
      const file = find(path.resolve(path.dirname(importer), target));
      return file ? { file } : { missing: 'file' };
    });
    return attempts.find(({ missing }) => !missing) ?? attempts[0] ?? { missing: 'file' };
  };
}
