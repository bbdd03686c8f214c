import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';

/** In the order in which an import without an extension tries them. */
export const SCRIPT_EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs'];

export const SCRIPT = /\.([jt]sx?|mjs)$/;

export function isFile(file: string): boolean {
  return existsSync(file) && statSync(file).isFile();
}

export function isInside(folder: string, file: string): boolean {
  return file.startsWith(folder + path.sep);
}

/** A path from `folder`, with forward slashes on every system. */
export function relativePath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

/** The file that importing `base` would give. */
export function findModule(base: string): string | undefined {
  const withExtensions = (name: string): string[] => SCRIPT_EXTENSIONS.map((extension) => name + extension);
  return [base, ...withExtensions(base), ...withExtensions(path.join(base, 'index'))].find(isFile);
}

/** The files at any depth of a folder, if it exists: sorted, and without hidden ones and `node_modules`. */
export function listFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? listFiles(file) : [file];
    })
    .sort();
}
