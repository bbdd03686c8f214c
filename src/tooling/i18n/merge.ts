import { statSync } from 'node:fs';
import { closestLocale } from '../../i18n/locale';
import type { Project } from '../addons/project';
import { PACKAGE_ROOT } from '../package-root';
import { findLocales } from './locales';
import { fromTemplateEntry, type SourceMessage } from './message';
import { messageEntries, type PoFile, readPo, translationsOf } from './po';

const parsed = new Map<string, { stamp: string; content: PoFile }>();

/** A build asks for each file several times. */
function readOnce(file: string): PoFile {
  const { mtimeMs, size } = statSync(file);
  const stamp = `${mtimeMs} ${size}`;
  if (parsed.get(file)?.stamp !== stamp)
    parsed.set(file, { stamp, content: readPo(file, { duplicates: true }) });
  return parsed.get(file)?.content as PoFile;
}

/** The packages whose catalogues merge, in order: core, add-ons, project. In the checkout, core is the project. */
export function catalogueRoots({ layers }: Project): string[] {
  return [...new Set([PACKAGE_ROOT, ...layers.map(({ root }) => root)])];
}

export function languagesOf(roots: string[]): string[] {
  return [...new Set(roots.flatMap((root) => findLocales(root).catalogues.map(({ tag }) => tag)))].sort();
}

/** The messages that a package's templates list. */
export function declaredMessages(root: string): SourceMessage[] {
  return findLocales(root).templates.flatMap((file) => messageEntries(readOnce(file)).map(fromTemplateEntry));
}

/**
 * A language's translations by id. A later package wins, and within one `de-CH` wins over `de`. Another region's
 * catalogue only fills the gaps of a package that has none for this language.
 */
export function mergeCatalogues(roots: string[], language: string): Map<string, string> {
  const fitting: string[] = [];
  const related: string[] = [];
  for (const { catalogues } of roots.map(findLocales)) {
    const own = catalogues.filter(({ tag }) => `${language}-`.startsWith(`${tag}-`));
    fitting.push(...own.sort((a, b) => a.tag.length - b.tag.length).map(({ file }) => file));
    const nearest =
      own.length === 0 &&
      closestLocale(
        language,
        catalogues.map(({ tag }) => tag),
      );
    related.push(...catalogues.filter(({ tag }) => tag === nearest).map(({ file }) => file));
  }
  return new Map([...related, ...fitting].flatMap((file) => [...translationsOf(readOnce(file))]));
}

/** The ids that only editors see: those that every package which declares them marks so. */
export function editorOnlyIds(roots: string[]): Set<string> {
  const messages = roots.flatMap(declaredMessages);
  const ids = new Set(messages.filter(({ editorOnly }) => editorOnly).map(({ id }) => id));
  for (const { id, editorOnly } of messages) if (!editorOnly) ids.delete(id);
  return ids;
}
