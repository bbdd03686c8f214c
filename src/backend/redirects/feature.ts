import { type Item, subtree, WITHIN } from '../content/items';
import { SITE_ID } from '../http/address';
import { isRecord } from '../http/params';
import type { Database } from '../store/database';
import type { Feature, Ties } from '../types';
import { addRedirect, REDIRECT_TABLES } from './store';

const TARGET_WITHIN = WITHIN.replaceAll('path', 'target');

/** Exports name paths from Zope's root, so each starts with the id of the site that wrote it. */
function withoutSiteId(path: unknown): string {
  if (typeof path !== 'string' || !path.startsWith('/'))
    throw new Error(`${JSON.stringify(path)} is no path.`);
  return path.replace(/^\/[^/]*/, '').replace(/\/$/, '');
}

/** Makes the addresses that an item and those inside it had lead to where they are now, unless other items have them. */
function redirectFrom(db: Database, oldPath: string, item: Item): void {
  const within = subtree(item.path);
  db.run(
    `INSERT OR REPLACE INTO redirects SELECT old, path, ?, 0
     FROM (SELECT ? || substr(path, length(?) + 1) AS old, path FROM items WHERE ${WITHIN})
     WHERE old NOT IN (SELECT path FROM items)`,
    Date.now(),
    oldPath,
    item.path,
    ...within,
  );
  db.run(`DELETE FROM redirects WHERE path IN (SELECT path FROM items WHERE ${WITHIN})`, ...within);
}

const oldAddresses: Ties = {
  within: (db, top) =>
    db
      .all<{ id: number; path: string; created: number; manual: number }>(
        `SELECT id, redirects.path, redirects.created, manual FROM redirects JOIN items ON items.path = target
         WHERE ${TARGET_WITHIN}`,
        ...subtree(top.path),
      )
      .map(({ id, ...data }) => ({ first: id, second: id, data })),
  restore(db, item, _same, { path, created, manual }) {
    const taken = 'SELECT 1 FROM items WHERE path = ?1 UNION SELECT 1 FROM redirects WHERE path = ?1';
    if (!db.get(taken, String(path))) addRedirect(db, String(path), item.path, manual === 1, Number(created));
  },
};

export const redirects: Feature = {
  name: 'redirects',
  migrations: [REDIRECT_TABLES],
  hooks: {
    created: ({ db }, item) => void db.run('DELETE FROM redirects WHERE path = ?', item.path),
    moved({ db }, item, oldPath) {
      db.run(
        `UPDATE redirects SET target = ? || substr(target, length(?) + 1) WHERE ${TARGET_WITHIN}`,
        item.path,
        oldPath,
        ...subtree(oldPath),
      );
      redirectFrom(db, oldPath, item);
    },
    restored: ({ db }, item, oldPath) => redirectFrom(db, oldPath, item),
    removing: ({ db }, item) =>
      void db.run(`DELETE FROM redirects WHERE ${TARGET_WITHIN}`, ...subtree(item.path)),
  },
  ties: oldAddresses,
  transfer: {
    file: 'redirects.json',
    read({ db }, json) {
      if (!isRecord(json)) throw new Error('It must be an object from old paths to new ones.');
      for (const [from, to] of Object.entries(json)) {
        const [path, target] = [withoutSiteId(from), withoutSiteId(to)];
        if (path !== target) addRedirect(db, path, target, true);
      }
    },
    write: ({ db }) =>
      Object.fromEntries(
        db
          .all<{ path: string; target: string }>('SELECT path, target FROM redirects ORDER BY path')
          .map(({ path, target }) => [`/${SITE_ID}${path}`, `/${SITE_ID}${target}`]),
      ),
  },
};
