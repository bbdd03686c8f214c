import path from 'node:path';
import { isRecord, readJson } from '../files/json';

/** An entry of `mrs.developer.json`. */
export interface Checkout {
  /** The name of the repository's folder. */
  name: string;
  url?: string;
  branch?: string;
  tag?: string;
  /** The package's name, where it is not `name`. */
  package?: string;
  /** The package's source folder in the repository. */
  path?: string;
  /** The same for a repository of several packages. */
  packages?: Record<string, string>;
  /** A folder to use in place of a repository. */
  local?: string;
  /** The folder to clone into, in place of `addons`. */
  output?: string;
  develop?: boolean;
}

function problemOf(name: string, entry: unknown): string | undefined {
  if (!isRecord(entry)) return 'must be an object';
  if (path.isAbsolute(name) || name.split(/[\\/]/).some((part) => /^\.*$/.test(part)))
    return 'must be the name of a folder';
  if (entry.develop !== false && !entry.url && !entry.local) return 'needs a "url"';
  const { packages = {} } = entry;
  if (!isRecord(packages) || Object.values(packages).some((folder) => typeof folder !== 'string'))
    return 'has "packages" that do not each name a folder';
  // Git would take such a value for an option.
  const isWord = (value: unknown): boolean => typeof value === 'string' && !value.startsWith('-');
  const keys = ['url', 'branch', 'tag', 'package', 'path', 'local', 'output'];
  const wrong = keys.find((key) => key in entry && !isWord(entry[key]));
  return wrong && `has a "${wrong}" that is not text, or that starts with "-"`;
}

/** The entries of a project's `mrs.developer.json` that are not switched off. */
export function readCheckouts(file: string): Checkout[] {
  return Object.entries(readJson<Record<string, Omit<Checkout, 'name'>>>(file)).flatMap(([name, entry]) => {
    const problem = problemOf(name, entry);
    if (problem) throw new Error(`"${name}" in ${file} ${problem}.`);
    return entry.develop === false ? [] : { ...entry, name };
  });
}
