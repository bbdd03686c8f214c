import path from 'node:path';
import { readJson } from '../files/json';

/** The parts of a `package.json` that Portico reads. */
export interface Manifest {
  name?: string;
  version?: string;
  main?: string;
  exports?: unknown;
  keywords?: string[];
  /** Each is `name`, or `name:one,two` to run those named exports too. */
  addons?: string[];
  /** The enabled add-on that is the site's Volto theme. */
  theme?: string;
  /** A site's choices for its build. */
  portico?: {
    /** What an import from Volto that Portico lacks does to the build. Default: `error`. */
    missingImports?: 'error' | 'warn';
  };
  /** Folders of shadows, in place of `customizations` and `src/customizations`. */
  customizationPaths?: string[];
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  packageManager?: string;
  overrides?: object;
}

export interface AddonRequest {
  name: string;
  loaders: string[];
}

export const PACKAGE_NAME_PATTERN = /^(@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;

export function readManifest(folder: string): Manifest {
  const file = path.join(folder, 'package.json');
  const manifest = readJson<Manifest>(file);
  for (const key of ['addons', 'customizationPaths'] as const) {
    const list: unknown = manifest[key] ?? [];
    if (!Array.isArray(list) || list.some((item) => typeof item !== 'string')) {
      throw new Error(`"${key}" in ${file} must be a list of strings.`);
    }
  }
  for (const key of ['name', 'main'] as const) {
    // A package that has only `exports` may say `"main": false`.
    if (typeof (manifest[key] || '') !== 'string') throw new Error(`"${key}" in ${file} must be a string.`);
  }
  if (!['error', 'warn'].includes(manifest.portico?.missingImports ?? 'error')) {
    throw new Error(`"portico.missingImports" in ${file} must be "error" or "warn".`);
  }
  return {
    ...manifest,
    main: manifest.main || undefined,
    keywords: [manifest.keywords ?? []].flat(),
    // Other tools keep an object under this key.
    theme: typeof manifest.theme === 'string' ? manifest.theme : undefined,
  };
}

/** Splits `name:one,two`. `where` says who listed it. */
export function parseAddonRequest(text: string, where: string): AddonRequest {
  const [, name = '', names = ''] = /^\s*([^:]*?)\s*(?::(.*))?$/s.exec(text) ?? [];
  const loaders = names.split(',').flatMap((loader) => loader.trim() || []);
  if (!PACKAGE_NAME_PATTERN.test(name) || loaders.some((loader) => !/^[A-Za-z_$][\w$]*$/.test(loader))) {
    throw new Error(`"${text}" in ${where} does not name an add-on. Write "name" or "name:loader,loader".`);
  }
  return { name, loaders };
}
