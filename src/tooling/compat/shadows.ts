import { type Layer, shadowFolders } from '../addons/layer';
import { findModule, isInside, relativePath } from '../files/paths';
import { fileOf, MODULES, normalize } from './modules/lookup';
import type { Target } from './modules/types';

const COMPONENT = /\/components\/|-slate\//;

/** Volto's own folder has three spellings under `customizations/`. */
const VOLTO_FOLDER = /^(@plone\/)?volto\/|^(?=components\/)/;

/** The part that a path under `customizations/` means. */
function partAt(name: string): Target | undefined {
  const request = normalize(name.replace(VOLTO_FOLDER, '@plone/volto/'));
  const target = COMPONENT.test(request) ? MODULES[request]?.default : undefined;
  return target?.original ?? target;
}

/** Whether a file serves add-ons alone. */
export const isAdapter = (file: string): boolean => isInside(fileOf({ file: 'compat' }), file);

/** The file that a shadow of one of Volto's components replaces. */
export function voltoShadowTarget(name: string): string | undefined {
  const part = partAt(name);
  return part && findModule(fileOf(part));
}

/** For a shadow of a path in Volto, all such paths that Portico has a part for, spelled alike. */
export function voltoShadowNames(name: string): string[] | undefined {
  const folder = VOLTO_FOLDER.exec(name)?.[0];
  if (folder === undefined) return undefined;
  return Object.keys(MODULES)
    .filter((request) => request.startsWith('@plone/volto/') && partAt(request))
    .map((request) => request.replace('@plone/volto/', folder));
}

/** The part that a file replaces, if it is a shadow of one of Volto's components. */
export function shadowedBy(layer: Layer, file: string): Target | undefined {
  const folder = shadowFolders(layer).find((candidate) => isInside(candidate, file));
  return folder ? partAt(relativePath(folder, file)) : undefined;
}
