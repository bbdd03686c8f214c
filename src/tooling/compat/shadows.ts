import { type Layer, shadowFolders } from '../addons/layer';
import { findModule, isInside, relativePath } from '../files/paths';
import { fileOf, MODULES, normalize } from './modules/lookup';
import type { Exports } from './modules/types';
import { SLATE_FOLDER } from './shadow-advice';

const COMPONENT = /\/components\/|-slate\//;

/** Volto's own folder has three spellings under `customizations/`. */
const VOLTO_FOLDER = /^(@plone\/)?volto\/|^(?=(components|helpers|actions|reducers|middleware|icons)\/)/;

/** Modules that have no default export, and can be shadowed all the same. */
const SCHEMA = /\/Blocks\/\w+\/(schema|adapter)$/;

/**
 * Stand-ins that no shadow replaces: nothing renders Volto's root component, and the controls that move a block are
 * those of Portico's editor.
 */
const UNRENDERED = /\/(App\/App|Block\/EditBlockWrapper|DragDropList)$/;

/** The parts that a path under `customizations/` means, by their names in Volto. All are in one file. */
function partsAt(name: string): Exports | undefined {
  const request = normalize(name.replace(VOLTO_FOLDER, '@plone/volto/'));
  const exports = COMPONENT.test(request) && !UNRENDERED.test(request) ? MODULES[request] : undefined;
  if (SCHEMA.test(request)) return exports;
  const main = exports?.default;
  return main && { default: main.original ?? main };
}

/** The parts of the layer that Portico's own pages render. */
const ON_PAGES = /\/compat\/(search\/|theme\/|components\/(Icon|Image|UniversalLink)\.)/;

/** Whether a file serves add-ons alone. */
export function isAdapter(file: string): boolean {
  return isInside(fileOf({ file: 'compat' }), file) && !ON_PAGES.test(file.replaceAll('\\', '/'));
}

/** The file that a shadow of one of Volto's components replaces. */
export function voltoShadowTarget(name: string): string | undefined {
  const [part] = Object.values(partsAt(name) ?? {});
  return part && findModule(fileOf(part));
}

/** For a shadow of a path in Volto, all such paths that Portico has a part for, spelled alike. */
export function voltoShadowNames(name: string): string[] | undefined {
  const folder = VOLTO_FOLDER.exec(name)?.[0];
  if (folder === undefined) return SLATE_FOLDER.test(name) ? [] : undefined;
  return Object.keys(MODULES)
    .filter((request) => request.startsWith('@plone/volto/') && partsAt(request))
    .map((request) => request.replace('@plone/volto/', folder));
}

/** The parts that a file replaces, if it is a shadow of one of Volto's components. */
export function shadowedBy(layer: Layer, file: string): Exports | undefined {
  const folder = shadowFolders(layer).find((candidate) => isInside(candidate, file));
  return folder ? partsAt(relativePath(folder, file)) : undefined;
}
