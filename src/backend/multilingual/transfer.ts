import { fieldsOf, itemByUid, itemsWhere } from '../content/items';
import { saveFields } from '../content/save-fields';
import { isRecord, textOrNone } from '../http/params';
import { getSetting, setSetting } from '../settings/registry';
import type { Actor, Json, Transfer } from '../types';
import { adoptLanguage } from './language-roots';
import { LANGUAGE_ROOT, languageOf, linkFault, linkTranslations, translationsOf } from './translations';

/** Plone's export holds no settings, so the folders of languages are what shows that a site is multilingual. */
function adoptImportedLanguages(actor: Actor): void {
  const { site, db } = actor;
  const roots = itemsWhere(db, 'type = ? ORDER BY position', LANGUAGE_ROOT);
  if (roots.length === 0) return;
  // Plone writes a placeholder for its default language, which was read as this site's. The folder's name tells.
  const misread = roots.filter((root) => languageOf(db, root) !== root.name);
  for (const root of misread) {
    saveFields(site, root, { ...fieldsOf(db, root), language: root.name });
    adoptLanguage(actor, root);
  }
  const languages = roots.map(({ name }) => name);
  const preferred = misread[0]?.name ?? getSetting<string>(site, 'plone.default_language');
  setSetting(site, 'portico.multilingual', true);
  setSetting(site, 'plone.available_languages', languages);
  setSetting(site, 'plone.default_language', languages.includes(preferred) ? preferred : languages[0]);
}

function read(actor: Actor, json: unknown): void {
  const { db } = actor;
  if (!Array.isArray(json)) throw new Error('It must be a list of groups of translations.');
  adoptImportedLanguages(actor);
  for (const group of json as unknown[]) {
    if (!isRecord(group) || !isRecord(group.translations))
      throw new Error('Each group needs "canonical" and "translations".');
    const uids = [group.canonical, ...Object.values(group.translations)];
    const [first, ...others] = uids.flatMap((uid) => itemByUid(db, textOrNone(uid)) ?? []);
    // What cannot be linked is linked already, or has no language of its own, which Plone passes over too.
    for (const other of others) if (first && !linkFault(db, first, other)) linkTranslations(db, first, other);
  }
}

function write({ db }: Actor): Json[] {
  const firsts = itemsWhere(
    db,
    `id IN (SELECT min(item) FROM translations GROUP BY family UNION SELECT min(id) FROM items WHERE type = ?) ORDER BY uid`,
    LANGUAGE_ROOT,
  );
  return firsts.flatMap((first) => {
    const others = translationsOf(db, first).map((other) => [languageOf(db, other), other.uid]);
    return others.length > 0 ? [{ canonical: first.uid, translations: Object.fromEntries(others) }] : [];
  });
}

export const translationTransfer: Transfer = { file: 'translations.json', read, write };
