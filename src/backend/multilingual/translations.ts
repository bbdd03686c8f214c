import { type Item, itemsWhere } from '../content/items';
import type { Database } from '../store/database';

/** Items with the same `family` translate each other. */
export const TRANSLATION_TABLES = `
  CREATE TABLE translations (item INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE, family INTEGER NOT NULL) STRICT;
  CREATE INDEX translations_family ON translations (family);
`;

export const LANGUAGE_ROOT = 'LRF';

export function languageOf(db: Database, item: Item): string {
  return db.value<string | null>('SELECT language FROM items WHERE id = ?', item.id) ?? '';
}

/** An item's translations, without the item itself. Language roots translate each other without being linked. */
export function translationsOf(db: Database, item: Item): Item[] {
  const family =
    item.type === LANGUAGE_ROOT
      ? `type = '${LANGUAGE_ROOT}'`
      : 'id IN (SELECT item FROM translations WHERE family = (SELECT family FROM translations WHERE item = ?1))';
  return itemsWhere(db, `${family} AND id != ?1 ORDER BY language`, item.id);
}

export function translationInto(db: Database, item: Item, language: string): Item | undefined {
  return translationsOf(db, item).find((other) => languageOf(db, other) === language);
}

/** Why two items cannot be linked, if they cannot. Linking joins both their families. */
export function linkFault(db: Database, first: Item, second: Item): string | undefined {
  if ([first.type, second.type].includes(LANGUAGE_ROOT))
    return 'The folders of languages are linked already.';
  const languages = [first, second]
    .flatMap((item) => [item, ...translationsOf(db, item)])
    .map((item) => languageOf(db, item));
  if (languages.includes('')) return 'Both items need a language.';
  const twice = languages.find((language, index) => languages.indexOf(language) !== index);
  return twice && `There is a version in the language "${twice}" already.`;
}

export function linkTranslations(db: Database, first: Item, second: Item): void {
  const members = [first, second].flatMap((item) => [item, ...translationsOf(db, item)]);
  const family = db.value<number>('SELECT coalesce(max(family), 0) + 1 FROM translations');
  for (const { id } of members) db.run('INSERT OR REPLACE INTO translations VALUES (?, ?)', id, family);
}

export function unlinkTranslation(db: Database, item: Item): void {
  db.run('DELETE FROM translations WHERE item = ?', item.id);
}
