import path from 'node:path';
import { closest } from 'fastest-levenshtein';
import { voltoShadowTarget } from '../compat/shadows';
import { findModule, isFile, isInside, listFiles, relativePath } from '../files/paths';
import { PACKAGE_NAME, PACKAGE_SRC } from '../package-root';
import type { Layer } from './layer';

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
const SCRIPT = /\.([jt]sx?|mjs)$/;
const STYLE = /\.(css|less|s[ac]ss)$/;
const NO_MODULE = /\.(test|spec|stories|d)\.\w+$|\.(md|txt|snap|diff|patch)$|(^|[\\/])README$/;

export function shadowFolders({ root, manifest }: Layer): string[] {
  const folders = manifest.customizationPaths ?? ['src/customizations', 'customizations'];
  return folders.map((folder) => path.join(root, folder));
}

/** A script replaces a script and a style sheet a style sheet, whatever their extensions. */
function findOriginal(file: string): string | undefined {
  if (SCRIPT.test(file)) return findModule(file.replace(SCRIPT, ''));
  const styles = ['.css', '.less', '.scss', '.sass'].map((extension) => file.replace(STYLE, extension));
  return [file, ...styles].find(isFile);
}

function findTarget(name: string, sources: Source[]): string | undefined {
  const source = sources.find((candidate) => name.startsWith(`${candidate.name}/`));
  const file = source ? path.join(source.src, name.slice(source.name.length)) : path.join(CORE.src, name);
  return findOriginal(file) ?? voltoShadowTarget(name.replace(SCRIPT, ''));
}

function nearestName(name: string, sources: Source[]): string {
  const names = sources.flatMap((source) =>
    listFiles(source.src)
      .filter((file) => !NO_MODULE.test(file) && !isInside(path.join(source.src, 'customizations'), file))
      .map((file) => `${source.name}/${relativePath(source.src, file)}`),
  );
  const stem = path.parse(name).name.toLowerCase();
  const namesakes = names.filter((other) => path.parse(other).name.toLowerCase() === stem);
  const qualified = sources.some((source) => name.startsWith(`${source.name}/`));
  return closest(qualified ? name : `${CORE.name}/${name}`, namesakes.length > 0 ? namesakes : names);
}

/** Every shadow in load order, so that the last one of a target wins, and a warning for each that misses. */
export function findShadows(addons: Layer[], site: Layer): { shadows: Shadow[]; warnings: string[] } {
  const sources = [CORE, ...addons];
  const shadows: Shadow[] = [];
  const warnings: string[] = [];
  for (const layer of [...addons, site]) {
    for (const folder of shadowFolders(layer)) {
      for (const file of listFiles(folder).filter((candidate) => !NO_MODULE.test(candidate))) {
        const name = relativePath(folder, file);
        const target = findTarget(name, sources);
        if (target) {
          shadows.push({ target, file, owner: layer.name });
        } else {
          warnings.push(
            `The shadow ${relativePath(layer.root, file)} of ${layer.name} replaces nothing. ` +
              `The nearest module is ${nearestName(name, sources)}.`,
          );
        }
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
