import { type Item, reload } from '../content/items';
import type { Database } from '../store/database';
import type { Actor } from '../types';

const BOTH_ON_SITE = 'first IN (SELECT id FROM items) AND second IN (SELECT id FROM items)';

export function keepTies({ site, db }: Actor, top: Item): void {
  for (const { name, ties } of site.features) {
    for (const { first, second, data = {} } of ties?.within(db, top) ?? [])
      db.run('INSERT INTO recycled_ties VALUES (?, ?, ?, ?)', name, first, second, JSON.stringify(data));
  }
}

/** Hands back each tie whose two items are on the site again. Others wait for their second item. */
export function restoreTies({ site, db }: Actor): void {
  const due = db.all<{ feature: string; first: number; second: number; data: string }>(
    `SELECT * FROM recycled_ties WHERE ${BOTH_ON_SITE} ORDER BY rowid`,
  );
  db.run(`DELETE FROM recycled_ties WHERE ${BOTH_ON_SITE}`);
  for (const { feature, first, second, data } of due) {
    const { ties } = site.features.find(({ name }) => name === feature) ?? {};
    ties?.restore(db, reload(db, { id: first }), reload(db, { id: second }), JSON.parse(data));
  }
}

export function dropLooseTies(db: Database): void {
  const gone = (side: string): string =>
    `(${side} NOT IN (SELECT id FROM items) AND ${side} NOT IN (SELECT id FROM recycled_items))`;
  db.run(`DELETE FROM recycled_ties WHERE ${gone('first')} OR ${gone('second')}`);
}
