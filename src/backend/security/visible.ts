import { type Item, rootOf } from '../content/items';
import type { Database, Param } from '../store/database';
import type { Actor } from '../types';
import { can } from './access';
import { tokensOf } from './audience';

export interface Visibility {
  /** Includes what has expired, and what is not yet effective if the user may view it. */
  showInactive?: boolean;
  /** Whoever may see inactive content there, sees it in this search. Default: the root. */
  scope?: Item;
}

/** The latest moment up to now at which any item became effective or expired. Searches use it in place of the clock, so that their counts can be cached. */
function lastTurn(db: Database): number {
  const sql = `SELECT max(0, coalesce((SELECT max(effective) FROM items WHERE effective <= ?1), 0),
                             coalesce((SELECT max(expires) FROM items WHERE expires <= ?1), 0))`;
  return db.value<number>(sql, Date.now()) ?? 0;
}

/** The condition that every listing of items must hold to. */
export function visibleTo(
  actor: Actor,
  { showInactive, scope }: Visibility = {},
): { sql: string; params: Param[] } {
  const { db, user } = actor;
  const now = lastTurn(db);
  const inactive =
    showInactive || (user.id !== null && can(actor, 'Access inactive portal content', scope ?? rootOf(db)));
  const staff =
    user.id === null
      ? ''
      : ' OR audience IN (SELECT audience FROM audience_tokens WHERE token IN (SELECT value FROM json_each(?)))';
  return {
    sql: `((gate = 'published' AND embargo <= ?)${staff})${inactive ? '' : ' AND embargo <= ? AND sunset > ?'}`,
    params: [now, ...(staff ? [JSON.stringify(tokensOf(user))] : []), ...(inactive ? [] : [now, now])],
  };
}
