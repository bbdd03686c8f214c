import { occurrencesOf } from '../../calendar/occurrences';
import type { Fields, Item } from '../content/items';
import { parseTime } from '../content/time';
import { eachBlock } from '../fields/block-tree';
import { textOf } from '../fields/html';
import { uidsIn } from '../fields/links';
import { filesIn } from '../files/stored-file';
import { isRecord } from '../http/params';
import { BY_ADDRESS, linkedAddresses } from '../links/addresses';
import type { ContentType } from '../schema/field';
import { typeOf } from '../schema/types';
import type { Database } from '../store/database';
import type { Json, Site } from '../types';
import { blockText } from './block-text';
import { BRIEF_FIELDS } from './brief';
import { NO_EFFECTIVE, NO_EXPIRY } from './dates';
import { catalogTimes, zoneOf } from './occurrences';
import { segment, sortableTitle } from './text';

function textsIn(value: unknown): string[] {
  if (isRecord(value) && typeof value.data === 'string') return [textOf(value.data)];
  return [value]
    .flat()
    .flatMap((entry) =>
      entry === null || entry === undefined || typeof entry === 'object' ? [] : String(entry),
    );
}

function indexText(db: Database, item: Item, type: ContentType, fields: Fields, blocks: Json[]): void {
  const searchable = Object.entries(type.fields).filter(
    ([name, field]) => field.searchable && name !== 'text',
  );
  const body = [
    item.name,
    ...['text', ...searchable.map(([name]) => name)].flatMap((name) => textsIn(fields[name])),
    ...filesIn(fields).map(([, file]) => file.filename),
    ...blocks.map(blockText),
  ];
  const columns = [textsIn(fields.title), textsIn(fields.description), body].map((texts) =>
    segment(texts.join(' ')),
  );
  db.run(
    'INSERT OR REPLACE INTO fulltext (rowid, title, description, body) VALUES (CAST(? AS INTEGER), ?, ?, ?)',
    item.id,
    ...columns,
  );
}

function replacePairs(db: Database, item: Item, table: 'keywords' | 'links', pairs: string[][]): void {
  const [owner, ...columns] =
    table === 'links' ? ['source', 'attribute', 'target'] : ['item', 'name', 'value'];
  db.run(`DELETE FROM ${table} WHERE ${owner} = ?`, item.id);
  if (pairs.length === 0) return;
  const sql = `INSERT OR IGNORE INTO ${table} (${owner}, ${columns.join()}) SELECT ?, value ->> 0, value ->> 1 FROM json_each(?)`;
  db.run(sql, item.id, JSON.stringify(pairs));
}

function linksIn(item: Item, type: ContentType, fields: Fields): string[][] {
  const relations = Object.entries(type.fields).filter(([, { kind }]) => kind.startsWith('relation'));
  return [
    ...relations.flatMap(([name]) => textsIn(fields[name]).map((uid) => [name, uid])),
    ...uidsIn(JSON.stringify(fields)).flatMap((uid) => (uid === item.uid ? [] : [['isReferencing', uid]])),
    ...linkedAddresses(item, fields).map((address) => [BY_ADDRESS, address]),
  ];
}

function indexColumns(db: Database, item: Item, fields: Fields): void {
  const [starts, ends] = [parseTime(fields.start), parseTime(fields.end)];
  db.run(
    `UPDATE items SET effective = ?, expires = ?, starts = ?, ends = ?, sortable_title = ?, creator = ?, language = ?,
     exclude_from_nav = ? WHERE id = ?`,
    parseTime(fields.effective) ?? NO_EFFECTIVE,
    parseTime(fields.expires) ?? NO_EXPIRY,
    starts,
    ends,
    sortableTitle(textsIn(fields.title).join(' ')),
    textsIn(fields.creators)[0],
    textsIn(fields.language)[0] ?? '',
    fields.exclude_from_nav === true,
    item.id,
  );
}

function indexOccurrences(site: Site, item: Item, fields: Fields): void {
  site.db.run('DELETE FROM occurrences WHERE item = ?', item.id);
  if (!fields.recurrence) return;
  const times = occurrencesOf(fields, zoneOf(site)).map(({ start, end }) => [start, end]);
  const sql = 'INSERT OR IGNORE INTO occurrences SELECT ?, value ->> 0, value ->> 1 FROM json_each(?)';
  site.db.run(sql, item.id, JSON.stringify(times));
}

/** Brings all that is derived from an item's fields up to date. */
export function indexItem(site: Site, item: Item, stored: Fields): void {
  const { db } = site;
  const fields = { ...stored, ...catalogTimes(site, stored) };
  const type = typeOf(site, item);
  const blocks = [...eachBlock(fields.blocks)];
  const blockTypes = new Map<string, number>();
  for (const name of blocks.flatMap((block) => textsIn(block['@type'])))
    blockTypes.set(name, (blockTypes.get(name) ?? 0) + 1);

  const indexed = Object.keys(type.fields).filter((name) => type.fields[name]?.indexed);
  const brief = Object.fromEntries(
    [...BRIEF_FIELDS, ...indexed].map((name) => [name, fields[name] ?? undefined]),
  );
  brief.block_types = Object.fromEntries(blockTypes);
  db.run('INSERT OR REPLACE INTO briefs VALUES (?, ?)', item.id, JSON.stringify(brief));

  replacePairs(db, item, 'keywords', [
    ...textsIn(fields.subjects).map((value) => ['Subject', value]),
    ...[...blockTypes.keys()].map((value) => ['block_types', value]),
    ...indexed.flatMap((name) => textsIn(fields[name]).map((value) => [name, value])),
  ]);
  replacePairs(db, item, 'links', linksIn(item, type, fields));
  indexColumns(db, item, fields);
  indexOccurrences(site, item, stored);
  indexText(db, item, type, fields, blocks);
}
