import path from 'node:path';
import type { Layer } from '../addons/layer';
import { findModule, isInside, relativePath } from '../files/paths';
import { fileOf, MODULES, normalize } from './modules/lookup';
import type { Target } from './modules/types';

/** The part that a path under `customizations/` means. Volto's own folder has three spellings. */
function partAt(name: string): Target | undefined {
  const below = name.replace(/^(@plone\/)?volto\//, '');
  const request = normalize(below.startsWith('@plone/') ? below : `@plone/volto/${below}`);
  const target =
    request.includes('/components/') || request.includes('-slate/') ? MODULES[request]?.default : undefined;
  return target?.original ?? target;
}

/** The file that a shadow of one of Volto's components replaces. */
export function voltoShadowTarget(name: string): string | undefined {
  const part = partAt(name);
  return part && findModule(fileOf(part));
}

/** The part that a file replaces, if it is a shadow of one of Volto's components. */
export function shadowedBy({ root, manifest }: Layer, file: string): Target | undefined {
  const folder = (manifest.customizationPaths ?? ['src/customizations', 'customizations'])
    .map((name) => path.join(root, name))
    .find((candidate) => isInside(candidate, file));
  return folder ? partAt(relativePath(folder, file)) : undefined;
}
