import { type Fields, fieldsOf, type Item } from '../content/items';
import { updateItem } from '../content/update';
import type { Actor } from '../types';

/** Makes `fields` all that an item holds, as one new version. Those named in `kept` stay as they are. */
export function replaceFields(actor: Actor, item: Item, fields: Fields, note: string, kept: string[]): Item {
  const names = Object.keys({ ...fieldsOf(actor.db, item), ...fields }).filter(
    (name) => !kept.includes(name),
  );
  return updateItem(actor, item, Object.fromEntries(names.map((name) => [name, fields[name]])), note);
}
