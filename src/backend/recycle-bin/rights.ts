import { type Item, itemById, rootOf } from '../content/items';
import { can, extendGrants, type Grants, grantsOn, holds } from '../security/access';
import type { Actor } from '../types';
import type { Entry, Recycled } from './entries';

export function mayPurge(actor: Actor): boolean {
  return can(actor, 'Plone Site Setup: Overview', rootOf(actor.db));
}

/** The folder that an item was deleted from, wherever it is now. Undefined if it has been deleted too. */
export function folderOf({ db }: Actor, { parent }: Item): Item | undefined {
  return parent === null ? undefined : itemById(db, parent);
}

/** A folder that is gone grants nothing, so that the roles above it cannot open what it had closed. */
function grantsAround(actor: Actor, item: Item): Grants {
  const folder = folderOf(actor, item);
  return folder ? grantsOn(actor.db, folder) : new Map();
}

/**
 * Gives the test for whether the user could delete an entry's item if it were back. It goes by today's sharing, so
 * whoever has lost the folder has lost what was deleted from it.
 */
export function restorableBy(actor: Actor): (entry: Entry) => boolean {
  const byFolder = new Map<number | null, Grants>();
  return ({ item }) => {
    const around = byFolder.get(item.parent) ?? grantsAround(actor, item);
    byFolder.set(item.parent, around);
    return [around, extendGrants(around, item)].every((grants) =>
      holds(actor.user, 'Delete objects', item.gate, grants),
    );
  };
}

/** Those of an entry's items that the user could take out of it. `all` lists folders before what they held. */
export function separable(actor: Actor, entry: Entry, all: Recycled[]): Recycled[] {
  const grants = new Map([[entry.item.parent, grantsAround(actor, entry.item)]]);
  return all.filter(({ item }) => {
    const own = extendGrants(grants.get(item.parent) ?? new Map(), item);
    grants.set(item.id, own);
    return item.id !== entry.item.id && holds(actor.user, 'Delete objects', item.gate, own);
  });
}
