import { summaryOf } from '../catalog/summary';
import { findItem } from '../content/address';
import { type Item, itemById, itemByUid } from '../content/items';
import { canonicalUrl } from '../http/batch';
import { notFound } from '../http/errors';
import { readInteger } from '../http/params';
import { can } from '../security/access';
import type { Call, Json } from '../types';

function endNamed(call: Call, name: 'source' | 'target'): Item | undefined {
  const reference = call.query.get(name);
  if (!reference) return undefined;
  const item = findItem(call, reference);
  if (!item) throw notFound(`There is no item "${reference}".`);
  return item;
}

/** The links and relation fields from or to one item, by attribute. Both ends must be visible. */
export function relationsOf(call: Call): Json {
  const { db, query } = call;
  const [source, target] = [endNamed(call, 'source'), endNamed(call, 'target')];
  if (!source && !target)
    throw notFound('This backend lists the relations of one "source" or "target" only.');
  const relation = query.get('relation') || null;
  const most = readInteger(query.get('max'), 'max', 0) || Infinity;
  const metadata = [...query.getAll('metadata_fields'), 'UID'];

  const rows = db.all<{ source: number; attribute: string; target: string }>(
    `SELECT * FROM links WHERE ${source ? 'source = ?1' : 'target = ?2'}
     AND target = coalesce(?2, target) AND attribute = coalesce(?3, attribute)`,
    source?.id,
    target?.uid,
    relation,
  );
  const groups = new Map<string, Json[]>(relation ? [[relation, []]] : []);
  let count = 0;
  for (const row of rows) {
    const [from, to] = [itemById(db, row.source), itemByUid(db, row.target)];
    if (!from || !to || !can(call, 'View', from) || !can(call, 'View', to)) continue;
    if ((count += 1) > most) break;
    const items = groups.get(row.attribute) ?? [];
    items.push({ source: summaryOf(call, from, metadata), target: summaryOf(call, to, metadata) });
    groups.set(row.attribute, items);
  }
  const relations = [...groups].map(([name, items]) => [name, { items, items_total: items.length }]);
  return { '@id': canonicalUrl(call), relations: Object.fromEntries(relations) };
}
