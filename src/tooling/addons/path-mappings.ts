import path from 'node:path';
import { isRecord, readJson } from '../files/json';
import { isFile } from '../files/paths';

/** What an import's start stands for. As in webpack, a key that ends in `$` matches the whole import alone. */
export type Aliases = Record<string, string[]>;

export const PATHS_FILES = ['jsconfig.json', 'tsconfig.json'];

export function readPathOptions(file: string): { baseUrl: string; paths: Record<string, unknown> } {
  const { compilerOptions = {} } = readJson<{ compilerOptions?: unknown }>(file);
  if (!isRecord(compilerOptions)) throw new Error(`"compilerOptions" in ${file} must be an object.`);
  const { baseUrl = '.', paths = {} } = compilerOptions;
  if (typeof baseUrl !== 'string') throw new Error(`"baseUrl" in ${file} must be a path.`);
  if (!isRecord(paths)) throw new Error(`"paths" in ${file} must be an object.`);
  return { baseUrl, paths };
}

function readMappings(file: string): Array<[string, string[]]> {
  const { baseUrl, paths } = readPathOptions(file);
  return Object.entries(paths).map(([pattern, targets]) => {
    if (!Array.isArray(targets) || targets.some((target) => typeof target !== 'string')) {
      throw new Error(`"${pattern}" under "paths" in ${file} must be a list of paths.`);
    }
    const resolve = (target: string): string =>
      path.resolve(path.dirname(file), baseUrl, target.replace(/\/?\*$/, ''));
    return [pattern, targets.map(resolve)];
  });
}

/** The `paths` of `jsconfig.json` and `tsconfig.json`. Where both map a name, the second wins. */
export function readPathMappings(root: string): Aliases {
  const mappings = new Map(
    PATHS_FILES.map((name) => path.join(root, name))
      .filter(isFile)
      .flatMap(readMappings),
  );
  const aliases: Aliases = {};
  for (const [pattern, targets] of mappings) {
    // Volto's projects map a bare name to a folder, and mean the files in it too.
    if (!pattern.includes('*')) aliases[mappings.has(`${pattern}/*`) ? `${pattern}$` : pattern] = targets;
    else if (pattern.endsWith('/*')) aliases[pattern.slice(0, -2)] = targets;
  }
  return aliases;
}
