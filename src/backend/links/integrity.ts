import { briefOf } from '../catalog/brief';
import { summaryOf } from '../catalog/summary';
import { urlOf } from '../content/address';
import { type Item, itemByUid, itemsWhere, subtree, WITHIN } from '../content/items';
import { badRequest } from '../http/errors';
import { queryValues } from '../http/params';
import { can } from '../security/access';
import { getSetting } from '../settings/registry';
import type { Call, Json } from '../types';

/** For each item that is about to be deleted, the links from elsewhere to it or to anything inside it. */
export function linkIntegrity(call: Call): Json[] {
  const { site, db, query } = call;
  if (!getSetting(site, 'plone.enable_link_integrity_checks')) return [];
  const uids = queryValues(query, 'uids');
  if (uids.length === 0) throw badRequest('Name the items with the parameter "uids".');

  const visible = (item: Item): boolean => can(call, 'View', item);
  const doomed = [...new Set(uids)].flatMap((uid) => itemByUid(db, uid) ?? []).filter(visible);
  const survives = (source: Item): boolean =>
    !doomed.some(({ path }) => `${source.path}/`.startsWith(`${path}/`));

  return doomed.map((item) => {
    const within = subtree(item.path);
    const sources = itemsWhere(
      db,
      `id IN (SELECT source FROM links WHERE target IN (SELECT uid FROM items WHERE ${WITHIN})) ORDER BY path`,
      ...within,
    );
    const breaches = sources
      .filter((source) => survives(source) && visible(source))
      .map((source) => ({
        '@id': urlOf(call, source),
        uid: source.uid,
        title: briefOf(db, source).title ?? '',
      }));
    // Those who can delete the item are told how much goes with it, private or not.
    const inside = can(call, 'Delete objects', item)
      ? db.value<number>(`SELECT count(*) - 1 FROM items WHERE ${WITHIN}`, ...within)
      : 0;
    return { ...summaryOf(call, item), breaches, items_total: inside };
  });
}
