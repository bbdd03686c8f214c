import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Layer, shadowFolders } from '../addons/layer';
import { isFile, listFiles, SCRIPT } from '../files/paths';
import { PACKAGE_ROOT } from '../package-root';
import { belongsTo } from './graph';
import { shadowedBy } from './shadows';

const VOLTO_IMPORT = /\b(from|import|require)[\s(]*['"](@plone\/(volto|registry)|semantic-ui-react)/;

/** Whether an add-on, or the project itself, was written for Volto. */
export function isForVolto(layer: Layer): boolean {
  if (layer.root === PACKAGE_ROOT) return false;
  if (layer.manifest.keywords?.includes('volto-addon')) return true;
  if ([layer.root, layer.src].some((folder) => isFile(path.join(folder, 'theme/theme.config')))) return true;
  return [layer.src, ...shadowFolders(layer)]
    .flatMap((folder) => listFiles(folder))
    .filter((file) => SCRIPT.test(file) && belongsTo(layer, file))
    .some((file) => shadowedBy(layer, file) ?? VOLTO_IMPORT.test(readFileSync(file, 'utf8')));
}
