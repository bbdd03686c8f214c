import { childrenOf, itemAt } from '../content/items';
import { removeItem } from '../content/remove';
import type { Database } from '../store/database';
import { getMeta, setMeta } from '../store/meta';
import type { Actor, Feature } from '../types';

function markTouched({ db }: Actor): void {
  db.run("DELETE FROM meta WHERE name = 'starter'");
}

export function markUntouched({ db }: Actor): void {
  setMeta(db, 'starter', 'untouched');
}

/** Whether the site has no content of its own yet. */
export const isUnused = (db: Database): boolean => !itemAt(db, '') || !!getMeta(db, 'starter');

/** Makes way for an import. Once anyone has changed its content, the starter site is theirs and stays. */
export function removeUntouchedStarter(actor: Actor, withRoot: boolean): void {
  const root = itemAt(actor.db, '');
  if (!root || !withRoot || !getMeta(actor.db, 'starter')) return;
  for (const child of childrenOf(actor.db, root)) removeItem(actor, child);
  // The root goes too, so that none of its fields or versions outlive it.
  actor.db.run('DELETE FROM items WHERE id = ?', root.id);
  markTouched(actor);
}

export const starter: Feature = {
  name: 'starter',
  hooks: {
    created: markTouched,
    updated: markTouched,
    transitioned: markTouched,
    moved: markTouched,
    removing: markTouched,
    restored: markTouched,
  },
};
