import { randomUUID } from 'node:crypto';
import type { Fields } from '../content/items';
import { OPERATION_PREFIX } from '../querystring/operations';
import type { Json } from '../types';

type Inline = string | Json;

function leaves(parts: Inline[]): Json[] {
  return parts.map((part) => (typeof part === 'string' ? { text: part } : part));
}

function plainText(node: Json): string {
  return typeof node.text === 'string' ? node.text : (node.children as Json[]).map(plainText).join('');
}

function slate(type: string, parts: Inline[]): Json {
  const node = { type, children: leaves(parts) };
  return { '@type': 'slate', value: [node], plaintext: plainText(node) };
}

export const TITLE = { '@type': 'title' };
export const DESCRIPTION = { '@type': 'description' };

export function paragraph(...parts: Inline[]): Json {
  return slate('p', parts);
}

export function heading(text: string): Json {
  return slate('h2', [text]);
}

export function steps(...items: string[]): Json {
  return slate(
    'ol',
    items.map((text) => ({ type: 'li', children: [{ text }] })),
  );
}

export function link(text: string, url: string): Json {
  return { type: 'link', data: { url }, children: [{ text }] };
}

export function picture(url: string, alt: string): Json {
  return { '@type': 'image', url, alt, align: 'wide', size: 'l', image_field: 'image' };
}

export function teaser(url: string): Json {
  return { '@type': 'teaser', href: [{ '@id': url }], overwrite: false };
}

export function table(...rows: string[][]): Json {
  const cell = (text: string, type: string): Json => ({
    key: randomUUID(),
    type,
    value: [{ type: 'p', children: [{ text }] }],
  });
  const keyed = rows.map((row, index) => ({
    key: randomUUID(),
    cells: row.map((text) => cell(text, index === 0 ? 'header' : 'data')),
  }));
  return { '@type': 'slateTable', table: { rows: keyed, celled: true, fixed: true } };
}

export function latest(headline: string, type: string): Json {
  const query = [{ i: 'portal_type', o: `${OPERATION_PREFIX}selection.any`, v: [type] }];
  const querystring = { query, sort_on: 'effective', sort_order: 'descending' };
  return { '@type': 'listing', headline, headlineTag: 'h2', variation: 'summary', querystring };
}

/** The two fields that hold a list of blocks. */
export function layOut(...list: Json[]): Fields {
  const entries = list.map((block) => [randomUUID(), block] as const);
  return { blocks: Object.fromEntries(entries), blocks_layout: { items: entries.map(([id]) => id) } };
}

export function grid(headline: string, ...cells: Json[]): Json {
  return { '@type': 'gridBlock', headline, ...layOut(...cells) };
}
