import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Layer } from '../../addons/layer';
import { isFile, isInside, listFiles, SCRIPT } from '../../files/paths';
import { PACKAGE_SRC } from '../../package-root';

const TEST = /\.(test|spec|stories)\.\w+$/;

function textOf(files: string[]): string {
  return files
    .filter((file) => SCRIPT.test(file) && !TEST.test(file) && isFile(file))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
}

/** Portico's own scripts as one text. Searching it for a name needs no list that could fall behind. */
export function porticoText(): string {
  // This folder names Volto's settings and variables only to give advice on them.
  const advice = path.join(PACKAGE_SRC, 'tooling/migrate');
  return textOf(listFiles(PACKAGE_SRC).filter((file) => !isInside(advice, file)));
}

/** The scripts of the add-ons and of the project as one text. */
export function layersText(layers: Layer[]): string {
  const configs = ['razzle.extend.js', 'volto.config.js'];
  return textOf(
    layers.flatMap(({ root, src }) => [...listFiles(src), ...configs.map((name) => path.join(root, name))]),
  );
}
