import fs from 'node:fs';
import path from 'node:path';

/** What collective.exportimport exports apart from the items. Each is in `export_NAME.json`, or in `NAME.json`. */
export const PARTS = [
  'relations',
  'translations',
  'members',
  'localroles',
  'ordering',
  'defaultpages',
  'discussion',
  'portlets',
  'redirects',
] as const;

export type Part = (typeof PARTS)[number];

/** The files of an export by collective.exportimport, or by plone.distribution 1, which is built on it. */
export interface OlderFiles {
  /** Each holds one item, or a list of them. */
  items: string[];
  parts: Partial<Record<Part, string>>;
}

const ONE_ITEM = /^\d+\.json$/;
const byNumber = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

export const partIn = (name: string): Part | undefined =>
  PARTS.find((part) => name === `${part}.json` || name === `export_${part}.json`);

/** Whether a file starts as a list of items does. Other JSON files may lie beside an export. */
function isItemList(file: string): boolean {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(64 * 1024);
    // Without its zero bytes and its mark, UTF-16 can be searched as if it were ASCII.
    const start = bytes.toString('latin1', 0, fs.readSync(descriptor, bytes)).replace(/[\0\x80-\xff]/g, '');
    return /^\s*\[\s*\{/.test(start) && start.includes('"@id"');
  } finally {
    fs.closeSync(descriptor);
  }
}

export function findOlderFiles(folder: string): OlderFiles | undefined {
  const files: OlderFiles = { items: [], parts: {} };
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const { name } = entry;
    const [part, location] = [partIn(name), path.join(folder, name)];
    if (part) files.parts[part] = name;
    else if (entry.isDirectory()) {
      const numbered = fs.readdirSync(location).filter((inner) => ONE_ITEM.test(inner));
      for (const inner of numbered) files.items.push(`${name}/${inner}`);
    } else if (entry.isFile() && (ONE_ITEM.test(name) || (/\.json$/i.test(name) && isItemList(location))))
      files.items.push(name);
  }
  files.items.sort(byNumber);
  return files.items.length > 0 ? files : undefined;
}
