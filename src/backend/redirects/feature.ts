import { subtree, WITHIN } from '../content/items';
import { SITE_ID } from '../http/address';
import { isRecord } from '../http/params';
import type { Feature } from '../types';
import { addRedirect, REDIRECT_TABLES } from './store';

const TARGET_WITHIN = WITHIN.replaceAll('path', 'target');

/** Exports name paths from Zope's root, so each starts with the id of the site that wrote it. */
function withoutSiteId(path: unknown): string {
  if (typeof path !== 'string' || !path.startsWith('/'))
    throw new Error(`${JSON.stringify(path)} is no path.`);
  return path.replace(/^\/[^/]*/, '').replace(/\/$/, '');
}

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
      db.run(
        `INSERT OR REPLACE INTO redirects SELECT ? || substr(path, length(?) + 1), path, ?, 0 FROM items WHERE ${WITHIN}`,
        oldPath,
        item.path,
        Date.now(),
        ...subtree(item.path),
      );
      db.run(
        `DELETE FROM redirects WHERE path IN (SELECT path FROM items WHERE ${WITHIN})`,
        ...subtree(item.path),
      );
    },
    removing: ({ db }, item) =>
      void db.run(`DELETE FROM redirects WHERE ${TARGET_WITHIN}`, ...subtree(item.path)),
  },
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
