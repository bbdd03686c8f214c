import { itemByUid, itemsWhere } from '../content/items';
import { isRecord } from '../http/params';
import { getSetting, setSetting } from '../settings/registry';
import type { Actor, Json, Transfer } from '../types';
import { LANGUAGE_ROOT, languageOf, linkFault, linkTranslations, translationsOf } from './translations';

/** An export holds no settings, so the folders of languages are what shows that a site is multilingual. */
function adoptImportedLanguages({ site, db }: Actor): void {
  const languages = itemsWhere(db, 'type = ? ORDER BY position', LANGUAGE_ROOT).map(
    (root) => languageOf(db, root) || root.name,
  );
  if (languages.length === 0) return;
  setSetting(site, 'portico.multilingual', true);
  setSetting(site, 'plone.available_languages', languages);
  if (!languages.includes(getSetting(site, 'plone.default_language')))
    setSetting(site, 'plone.default_language', languages[0]);
}

function read(actor: Actor, json: unknown): void {
  const { db } = actor;
  if (!Array.isArray(json)) throw new Error('It must be a list of groups of translations.');
  for (const group of json as unknown[]) {
    if (!isRecord(group) || !isRecord(group.translations))
      throw new Error('Each group needs "canonical" and "translations".');
    const uids = [group.canonical, ...Object.values(group.translations)];
    const [first, ...others] = uids.flatMap((uid) => itemByUid(db, String(uid)) ?? []);
    // What cannot be linked is linked already, or has no language of its own, which Plone passes over too.
    for (const other of others) if (first && !linkFault(db, first, other)) linkTranslations(db, first, other);
  }
  adoptImportedLanguages(actor);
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
