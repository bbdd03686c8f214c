import { randomUUID } from 'node:crypto';
import { createItem } from '../content/create';
import { fieldsOf, type Item, itemAt, itemsWhere, rootOf, subtree, WITHIN } from '../content/items';
import { saveFields } from '../content/save-fields';
import { navigationRoot } from '../frame/navigation-root';
import { badRequest } from '../http/errors';
import { getSetting } from '../settings/registry';
import type { Actor } from '../types';
import { languageTerm } from '../vocabularies/languages';
import { LANGUAGE_ROOT, languageOf, translationInto, unlinkTranslation } from './translations';

/** On a multilingual site, gives each available language its folder. No folder is ever removed here. */
export function createLanguageRoots(actor: Actor): void {
  const { site, db } = actor;
  if (!getSetting(site, 'portico.multilingual')) return;
  for (const language of getSetting<string[]>(site, 'plone.available_languages')) {
    const existing = itemAt(db, `/${language}`);
    if (existing?.type === LANGUAGE_ROOT) continue;
    if (existing)
      throw badRequest(`The item at /${language} is in the way of that language’s folder. Rename it first.`);
    const block = randomUUID();
    const fields = {
      title: languageTerm(language).title,
      language,
      blocks: { [block]: { '@type': 'title' } },
      blocks_layout: { items: [block] },
    };
    createItem(actor, rootOf(db), { type: LANGUAGE_ROOT, name: language, state: 'published', fields });
  }
}

/** Gives an item and all inside it the language of the folder that they are in, if they are in one. */
export function adoptLanguage({ site, db }: Actor, item: Item): void {
  const root = navigationRoot(db, item);
  const language = root.type === LANGUAGE_ROOT && languageOf(db, root);
  if (!language) return;
  for (const stranger of itemsWhere(db, `${WITHIN} AND language IS NOT ?`, ...subtree(item.path), language)) {
    if (translationInto(db, stranger, language)) unlinkTranslation(db, stranger);
    saveFields(site, stranger, { ...fieldsOf(db, stranger), language });
  }
}
