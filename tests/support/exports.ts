import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

export const uidOf = (address: string) => createHash('md5').update(address).digest('hex');

/** An item as plone.exportimport writes it: a published page, unless the fields say otherwise. */
export const exported = (address: string, fields: object = {}) => ({
  '@id': address,
  '@type': 'Document',
  UID: uidOf(address),
  title: `Title of ${address}`,
  review_state: 'published',
  ...fields,
});

export const withBlocks = (...blocks: object[]) => ({
  blocks: Object.fromEntries(blocks.map((block, index) => [`b${index}`, block])),
  blocks_layout: { items: blocks.map((_block, index) => `b${index}`) },
});

/** Writes files below a folder. Anything but text and bytes is written as JSON. */
export function writeFiles(folder: string, files: Record<string, unknown>): string {
  for (const [name, value] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    const isRaw = typeof value === 'string' || Buffer.isBuffer(value);
    fs.writeFileSync(path.join(folder, name), isRaw ? value : JSON.stringify(value));
  }
  return folder;
}

/** The files of an export in plone.exportimport's format. */
export function exportFiles(items: Array<{ UID: string }>, metadata: object = {}): Record<string, unknown> {
  return {
    'content/__metadata__.json': { _data_files_: items.map(({ UID }) => `${UID}/data.json`), ...metadata },
    ...Object.fromEntries(items.map((item) => [`content/${item.UID}/data.json`, item])),
  };
}
