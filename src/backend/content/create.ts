import { randomUUID } from 'node:crypto';
import { runHooks } from '../hooks';
import { SITE_ID } from '../http/address';
import { badRequest } from '../http/errors';
import { LIMITS } from '../limits';
import { typeOf } from '../schema/types';
import type { Database } from '../store/database';
import type { Actor, Json } from '../types';
import { INITIAL_STATE } from '../workflow/definition';
import { recordTransition } from '../workflow/history';
import { type Fields, type Item, reload } from './items';
import { saveFields } from './save-fields';

type Given =
  | 'uid'
  | 'state'
  | 'layout'
  | 'folderish'
  | 'position'
  | 'created'
  | 'modified'
  | 'localRoles'
  | 'inheritsRoles';

/** What is left out is as for an item that the actor adds now. */
export interface NewItem extends Partial<Pick<Item, Given>> {
  type: string;
  name: string;
  fields: Fields;
}

export function newUid(): string {
  return randomUUID().replaceAll('-', '');
}

export function nextPosition(db: Database, parent: Item): number {
  return (db.value<number | null>('SELECT max(position) FROM items WHERE parent = ?', parent.id) ?? -1) + 1;
}

export function checkFolderDepth(depth: number): void {
  if (depth > LIMITS.folderDepth)
    throw badRequest(`Items can nest at most ${LIMITS.folderDepth} levels deep.`);
}

/** Stores an item and no more: no history, no hooks. Without a parent it is the root. */
export function insertItem({ site, db, user }: Actor, parent: Item | undefined, given: NewItem): Item {
  const type = typeOf(site, given);
  const depth = parent ? parent.depth + 1 : 0;
  checkFolderDepth(depth);
  const { id } = db.run(
    `INSERT INTO items (uid, parent, name, position, type, folderish, state, layout, created, modified, local_roles,
     inherits_roles, path, depth) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    given.uid ?? newUid(),
    parent?.id,
    parent ? given.name : SITE_ID,
    given.position ?? (parent ? nextPosition(db, parent) : 0),
    given.type,
    given.folderish ?? type.folderish,
    given.state === undefined && type.workflow ? INITIAL_STATE : given.state,
    given.layout ?? type.layouts[0],
    given.created ?? Date.now(),
    given.modified ?? Date.now(),
    JSON.stringify(given.localRoles ?? (user.id === null ? {} : { [user.id]: ['Owner'] })),
    given.inheritsRoles ?? true,
    parent ? `${parent.path}/${given.name}` : '',
    depth,
  );
  return saveFields(site, reload(db, { id }), given.fields);
}

/** Adds an item under a name that is free. `json` is the request's body, for the hooks. */
export function createItem(actor: Actor, parent: Item, given: NewItem, json?: Json): Item {
  const { site, db, user } = actor;
  const { creators } = given.fields;
  const named = Array.isArray(creators) && creators.length > 0;
  const item = insertItem(actor, parent, {
    ...given,
    fields: { ...given.fields, creators: named || !user.id ? creators : [user.id] },
  });
  if (item.state) {
    recordTransition(db, item, {
      action: null,
      actor: user.id,
      comments: '',
      state: item.state,
      time: item.created,
    });
  }
  runHooks(site, 'created', actor, item, json);
  return reload(db, item);
}
