import path from 'node:path';
import { normalizeLocale } from '../../i18n/locale';
import { listFiles, relativePath } from '../files/paths';

export interface CatalogueFile {
  file: string;
  /** The language as its folder spells it: `pt_BR`. */
  folder: string;
  /** The language as a BCP 47 tag: `pt-BR`. */
  tag: string;
}

export interface Locales {
  templates: string[];
  catalogues: CatalogueFile[];
}

export function localesFolder(root: string): string {
  return path.join(root, 'locales');
}

/** A package's `locales/*.pot` and `locales/<lang>/LC_MESSAGES/*.po`. */
export function findLocales(root: string): Locales {
  const files = listFiles(localesFolder(root));
  const catalogues = files.flatMap((file) => {
    const folder = /^([^/]+)\/LC_MESSAGES\/[^/]+\.po$/.exec(relativePath(localesFolder(root), file))?.[1];
    if (!folder) return [];
    const tag = normalizeLocale(folder);
    if (!tag)
      throw new Error(`${file} is in a folder that names no language. Use a code such as de or pt_BR.`);
    return { file, folder, tag };
  });
  return { templates: files.filter((file) => file.endsWith('.pot')), catalogues };
}
