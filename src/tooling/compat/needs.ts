import { readFileSync } from 'node:fs';
import { type Layer, shadowFolders } from '../addons/layer';
import type { Project } from '../addons/project';
import { findModule, listFiles, SCRIPT } from '../files/paths';
import { isForVolto } from './detect';
import { belongsTo } from './graph';
import { EDIT_SIDES } from './modules/block-parts';
import { fileOf } from './modules/lookup';
import { findProjectModules, type ProjectModules } from './project-modules';
import { findVoltoTheme } from './theme/detect';

/** The parts of the Volto layer that only some sites need. */
export interface Needs extends ProjectModules {
  /** Whether the search block is made of Volto's parts, in place of Portico's own form. */
  search: boolean;
  /** The ids of the core blocks whose edit side is shadowed. */
  shadowedEdits: string[];
}

const SEARCH_PARTS = /manage[\\/]Blocks[\\/]Search[\\/](?!schema|SearchBlockEdit)|\bfacetWidgets\b/;

function countsOnSearchParts(layer: Layer): boolean {
  return [layer.src, ...shadowFolders(layer)]
    .flatMap((folder) => listFiles(folder))
    .filter((file) => SCRIPT.test(file) && !/\.(test|stories)\./.test(file) && belongsTo(layer, file))
    .some((file) => SEARCH_PARTS.test(file + readFileSync(file, 'utf8')));
}

export function needsOf(project: Project): Needs {
  const { layers, shadows } = project;
  const targets = new Set<string | undefined>(shadows.map(({ target }) => target));
  return {
    ...findProjectModules(layers.at(-1)!),
    search: !!findVoltoTheme(project) || layers.filter(isForVolto).some(countsOnSearchParts),
    shadowedEdits: EDIT_SIDES.filter((side) => targets.has(findModule(fileOf(side)))).map(({ id }) => id),
  };
}
