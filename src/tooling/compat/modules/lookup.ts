import path from 'node:path';
import { PACKAGE_SRC } from '../../package-root';
import { ACTIONS } from './actions';
import { BLOCK_PART_NAMES, BLOCK_PARTS } from './block-parts';
import { COMPONENTS, INDEX_NAMES } from './components';
import { HELPERS } from './helpers';
import { AMENDED_PACKAGES, REPLACED_PACKAGES } from './packages';
import { PROJECT } from './project';
import { SLATE } from './slate';
import { type Exports, main, type ModuleTable, type Target } from './types';

function under(prefix: string, table: ModuleTable): ModuleTable {
  return Object.fromEntries(Object.entries(table).map(([name, exports]) => [`${prefix}/${name}`, exports]));
}

export const MODULES: ModuleTable = {
  '@plone/registry': main('registry/config'),
  '@plone/volto/registry': main('registry/config'),
  ...under('@plone/volto/actions', ACTIONS),
  '@plone/volto/components': { ...INDEX_NAMES, ...BLOCK_PART_NAMES },
  ...under('@plone/volto/components', COMPONENTS),
  ...under('@plone/volto/components/manage/Blocks', BLOCK_PARTS),
  ...under('@plone/volto', HELPERS),
  ...under('@plone/volto', PROJECT),
  ...under('@plone/volto-slate', SLATE),
  ...REPLACED_PACKAGES,
  ...AMENDED_PACKAGES,
};

export const VOLTO_REQUEST = /^@plone\/(volto|volto-original|volto-slate|registry)(\/|$)/;

/**
 * Add-ons spell a path in many ways: with doubled slashes, an extension, `src/` or `/index`. A shadow
 * names what it replaces by `volto-original`.
 */
export function normalize(request: string): string {
  return request
    .replace(/\/{2,}/g, '/')
    .replace(/^@plone\/volto-original\b/, '@plone/volto')
    .replace(/^(@plone\/[\w-]+)\/src\//, '$1/')
    .replace(/\.[jt]sx?$/, '')
    .replace(/\/(index)?$/, '');
}

/** A folder's index exports all that is below it, with each default under its module's name. */
function indexOf(folder: string): Exports | undefined {
  const entries = Object.entries(MODULES)
    .filter(([name]) => name.startsWith(`${folder}/`))
    .flatMap(([name, exports]) =>
      Object.entries(exports).map(([key, target]) => [
        key === 'default' ? path.posix.basename(name) : key,
        target,
      ]),
    );
  // Of two modules with one name, the first in the table counts.
  return entries.length > 0 ? Object.fromEntries(entries.reverse()) : undefined;
}

/** What the layer has for a request. Undefined for a module that it lacks, or has nothing to do with. */
export function exportsOf(request: string): Exports | undefined {
  const name = normalize(request);
  const own = Object.hasOwn(MODULES, name) ? MODULES[name] : undefined;
  if (!VOLTO_REQUEST.test(name)) return own;
  const index = indexOf(name);
  return (own ?? index) && { ...index, ...own };
}

/** Whether a name that the table lacks is left to the real package. */
export function isAmended(request: string): boolean {
  return Object.hasOwn(AMENDED_PACKAGES, request);
}

export function fileOf({ file }: Pick<Target, 'file'>): string {
  return path.join(PACKAGE_SRC, file);
}
