/** One export of a file under `src/`. */
export interface Target {
  /** Relative to `src/`, without its extension. */
  file: string;
  name: string;
  /** The part of Portico's own pages that a shadow replaces, where this export only adapts it. */
  original?: Target;
}

/** What stands for each export of one module. */
export type Exports = Record<string, Target>;

export type ModuleTable = Record<string, Exports>;

/** Exports that keep their names. `names` is separated by white space. */
export function named(file: string, names: string): Exports {
  return Object.fromEntries((names.match(/\S+/g) ?? []).map((name) => [name, { file, name }]));
}

/** A default export. Its name is that of the file, unless given. */
export function main(file: string, name = file.replace(/.*\//, '')): Exports {
  return { default: { file, name } };
}

/** A default export that adapts, or lazily loads, the export of the same name in `original`. */
export function adapter(file: string, name: string, original: string, originalName = name): Exports {
  return { default: { file, name, original: { file: original, name: originalName } } };
}
