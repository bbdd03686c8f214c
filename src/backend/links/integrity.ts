import { briefOf } from '../catalog/brief';
import { summaryOf } from '../catalog/summary';
import { urlOf } from '../content/address';
import { type Item, itemByUid, itemsWhere, subtree, WITHIN } from '../content/items';
import { badRequest } from '../http/errors';
import { queryValues } from '../http/params';
import { can } from '../security/access';
import { getSetting } from '../settings/registry';
import type { Call, Json } from '../types';
import { addressKey } from './addresses';

/** The items that link to `item` or to anything inside it: by UID, by its address, or by an old one. */
function sourcesOf({ db, base }: Call, item: Item): Item[] {
  const site = addressKey(base) ?? '';
  const prefixes = ['', site, site.replace(/^\/\/[^/]*/, '')];
  return itemsWhere(
    db,
    `id IN (
       WITH targets AS (SELECT uid, path FROM items WHERE ${WITHIN}),
            paths AS (SELECT path FROM targets UNION SELECT path FROM redirects WHERE target IN (SELECT path FROM targets))
       SELECT source FROM links
       WHERE target IN (SELECT uid FROM targets UNION SELECT value || paths.path FROM json_each(?), paths)
     ) ORDER BY path`,
    ...subtree(item.path),
    JSON.stringify(prefixes),
  );
}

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
    const sources = sourcesOf(call, item).filter(survives);
    const breaches = sources.filter(visible).map((source) => ({
      '@id': urlOf(call, source),
      uid: source.uid,
      title: briefOf(db, source).title ?? '',
    }));
    // Those who can delete the item are told how much goes with it and how many links break, private or not.
    const counts = can(call, 'Delete objects', item) && {
      items_total: db.value<number>(`SELECT count(*) - 1 FROM items WHERE ${WITHIN}`, ...subtree(item.path)),
      hidden_total: sources.length - breaches.length,
    };
    return { ...summaryOf(call, item), breaches, items_total: 0, hidden_total: 0, ...counts };
  });
}
