import { readFileSync } from 'node:fs';
import path from 'node:path';
import { closest } from 'fastest-levenshtein';
import { isAdapter, voltoShadowNames, voltoShadowTarget } from '../compat/shadows';
import { findModule, isFile, isInside, listFiles, relativePath, SCRIPT } from '../files/paths';
import { PACKAGE_NAME, PACKAGE_SRC } from '../package-root';
import { type Layer, shadowFolders } from './layer';
import { MOVED } from './moved';

export interface Shadow {
  /** The module that is replaced. */
  target: string;
  file: string;
  /** The name of the add-on or project that brings it. */
  owner: string;
}

/** What can be shadowed: the files under `src`, as `customizations/<name>/…`. */
type Source = Pick<Layer, 'name' | 'src'>;

const CORE: Source = { name: PACKAGE_NAME, src: PACKAGE_SRC };
const STYLE = /\.(css|less|s[ac]ss)$/;
const NO_MODULE = /\.(test|spec|stories|d)\.\w+$|\.(md|txt|snap|diff|patch)$|(^|[\\/])README$/;

/** A script replaces a script and a style sheet a style sheet, whatever their extensions. */
function findOriginal(file: string): string | undefined {
  if (SCRIPT.test(file)) return findModule(file.replace(SCRIPT, ''));
  const styles = ['.css', '.less', '.scss', '.sass'].map((extension) => file.replace(STYLE, extension));
  return [file, ...styles].find(isFile);
}

function findTarget(name: string, sources: Source[]): string | undefined {
  const source = sources.find((candidate) => name.startsWith(`${candidate.name}/`));
  const file = source ? path.join(source.src, name.slice(source.name.length)) : path.join(CORE.src, name);
  const moved = MOVED[relativePath(CORE.src, file).replace(SCRIPT, '')];
  if (moved) return findModule(path.join(CORE.src, moved));
  return findOriginal(file) ?? voltoShadowTarget(name.replace(SCRIPT, ''));
}

/** The names that a shadow such as this one could have meant. */
function namesBeside(name: string, sources: Source[]): string[] {
  const named = sources.find((source) => name.startsWith(`${source.name}/`));
  const inVolto = named ? undefined : voltoShadowNames(name);
  if (inVolto) return inVolto;
  return sources.flatMap((source) =>
    listFiles(source.src)
      .filter((file) => !NO_MODULE.test(file) && !isInside(path.join(source.src, 'customizations'), file))
      .map((file) => `${source.name}/${relativePath(source.src, file)}`),
  );
}

function nearestName(name: string, sources: Source[]): string {
  const names = namesBeside(name, sources);
  const stem = path.parse(name).name.toLowerCase();
  const namesakes = names.filter((other) => path.parse(other).name.toLowerCase() === stem);
  const qualified = names.some((other) => other.split('/')[0] === name.split('/')[0]);
  return closest(qualified ? name : `${CORE.name}/${name}`, namesakes.length > 0 ? namesakes : names);
}

/** A file that a script beside it imports is a part of that shadow, and need not replace anything itself. */
function isCompanion(file: string, files: string[]): boolean {
  const request = `./${path.basename(file).replace(SCRIPT, '')}`;
  return files
    .filter((other) => other !== file && SCRIPT.test(other) && path.dirname(other) === path.dirname(file))
    .some((other) => readFileSync(other, 'utf8').split(/['"]/).includes(request));
}

/** The shadows of these layers in order, so that the last one of a target wins, and a warning for each that misses. */
export function findShadows(layers: Layer[], addons: Layer[]): { shadows: Shadow[]; warnings: string[] } {
  const sources = [CORE, ...addons];
  const shadows: Shadow[] = [];
  const warnings: string[] = [];
  for (const layer of layers) {
    for (const folder of shadowFolders(layer)) {
      const files = listFiles(folder).filter((candidate) => !NO_MODULE.test(candidate));
      for (const file of files) {
        const name = relativePath(folder, file);
        const target = findTarget(name, sources);
        const subject = `The shadow ${relativePath(layer.root, file)} of ${layer.name}`;
        if (target) shadows.push({ target, file, owner: layer.name });
        if (target && isAdapter(target))
          warnings.push(
            `${subject} applies where add-ons import that module, but not to Portico's own pages.`,
          );
        if (!target && !isCompanion(file, files))
          warnings.push(`${subject} replaces nothing. The nearest module is ${nearestName(name, sources)}.`);
      }
    }
  }
  return { shadows, warnings };
}

/** What `importer` gets for `target`: the last shadow, or the one before it if the importer is one itself. */
export function resolveShadow(shadows: Shadow[], target: string, importer: string): string {
  const chain = [target, ...shadows.filter((shadow) => shadow.target === target).map(({ file }) => file)];
  const position = chain.indexOf(importer);
  return chain.at(position > 0 ? position - 1 : -1) ?? target;
}
