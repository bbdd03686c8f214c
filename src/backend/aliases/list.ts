import type { Item } from '../content/items';
import { isoTime, parseTime } from '../content/time';
import { badRequest } from '../http/errors';
import { readFlag } from '../http/params';
import type { Call } from '../types';

export interface Alias {
  path: string;
  'redirect-to': string;
  datetime: string;
  manual: boolean;
}

function readTime(query: URLSearchParams, name: string): number | null {
  const given = query.get(name);
  const time = parseTime(given);
  if (given && time === null) throw badRequest(`Invalid ${name}: expected a date such as 2030-12-31.`);
  return time;
}

/** The aliases of an item, or all of them at the root, narrowed by the request's query. */
export function findAliases({ db, query }: Call, item: Item): Alias[] {
  const text = query.get('query') ?? query.get('q') ?? '';
  const manual = query.get('manual');
  const rows = db.all<{ path: string; target: string; created: number; manual: number }>(
    `SELECT * FROM redirects
     WHERE (?1 IS NULL OR target = ?1) AND instr(path, ?2) BETWEEN 1 AND ?3 AND manual = coalesce(?4, manual)
       AND (?5 IS NULL OR created >= ?5) AND (?6 IS NULL OR created < ?6)
     ORDER BY path`,
    item.parent === null ? null : item.path,
    text,
    // Text that starts with a slash matches the start of a path, and other text any part of it.
    text.startsWith('/') ? 1 : Number.MAX_SAFE_INTEGER,
    manual ? readFlag(manual) : null,
    readTime(query, 'start'),
    readTime(query, 'end'),
  );
  return rows.map((row) => ({
    path: row.path,
    'redirect-to': row.target || '/',
    datetime: isoTime(row.created),
    manual: row.manual === 1,
  }));
}
