import path from 'node:path';
import type { Layer } from '../addons/layer';
import { isFile } from '../files/paths';
import { findLocales, localesFolder } from './locales';
import type { SourceMessage } from './message';
import { checkTranslation } from './placeholders';
import { formatPo, messageEntries, type PoFile, readPo, translationsOf } from './po';
import { createTemplate, updateCatalogue } from './update';

export interface Coverage {
  file: string;
  tag: string;
  translated: number;
  total: number;
}

export interface Plan {
  /** The new text of each file that is out of date. One that is only laid out differently is not. */
  changes: Map<string, string>;
  coverage: Coverage[];
  /** Translations whose placeholders are not their source's. */
  mismatches: string[];
}

/** What lies around a package's own messages. */
export interface Surroundings {
  /** The messages of Portico and of the add-ons, by id. */
  inherited: Map<string, SourceMessage>;
  /** Whether the source uses a text that it does not declare as a message. */
  isQuoted(id: string): boolean;
}

/** What it takes to bring a package's catalogues in step with its messages. Nothing is written. */
export function planCatalogues(
  layer: Layer,
  messages: Map<string, SourceMessage>,
  { inherited, isQuoted }: Surroundings,
): Plan {
  const { templates, catalogues } = findLocales(layer.root);
  const plan: Plan = { changes: new Map(), coverage: [], mismatches: [] };

  function propose(file: string, before: PoFile | undefined, after: PoFile): void {
    const text = formatPo(after);
    if (!before || text !== formatPo(before)) plan.changes.set(file, text);
  }

  const domain = path.parse(catalogues[0]?.file ?? 'portico').name;
  const template = templates[0] ?? path.join(localesFolder(layer.root), `${domain}.pot`);
  const existing = isFile(template) ? readPo(template) : undefined;
  if (existing || messages.size > 0)
    propose(template, existing, createTemplate(layer.manifest.name ?? domain, messages));

  for (const { file, tag } of catalogues) {
    const before = readPo(file);
    const written = translationsOf(before);
    const after = updateCatalogue(
      before,
      messages,
      (id) => inherited.has(id) || (written.has(id) && isQuoted(id)),
    );
    const translations = translationsOf(after);
    for (const [id, translation] of translations) {
      const problem = checkTranslation((messages.get(id) ?? inherited.get(id))?.text ?? id, translation);
      if (problem) plan.mismatches.push(`${file}, entry "${id}": ${problem}`);
    }
    propose(file, before, after);
    plan.coverage.push({ file, tag, translated: translations.size, total: messageEntries(after).length });
  }
  return plan;
}
