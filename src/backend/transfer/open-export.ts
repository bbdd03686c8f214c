import fs from 'node:fs';
import path from 'node:path';
import { METADATA_FILE } from './layout';
import { convertOlderExport } from './older/convert';
import { findOlderFiles, type OlderFiles } from './older/find-files';
import { inFile, Source } from './source';
import { unzip } from './unzip';

/** An export in plone.exportimport's format, whatever form it came in. */
export interface OpenedExport {
  source: Source;
  warnings: string[];
  /** What the user knows one of `source`'s files as. */
  originOf(file: string): string;
}

export interface OpenOptions {
  /** A folder to write to, which lasts as long as the export is read. */
  scratchDir: string;
  /** Whether to make up a home page for an export that has none, as collective.exportimport's seldom do. */
  needsRoot: boolean;
}

export type OpenExport = (options: OpenOptions) => Promise<OpenedExport>;

const FORMS = `A folder or a ZIP file from Plone has ${METADATA_FILE}. One from plone.distribution has items/1.json, and collective.exportimport writes a list of items in JSON.`;

function firstBytes(file: string): Buffer {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(4);
    return bytes.subarray(0, fs.readSync(descriptor, bytes));
  } finally {
    fs.closeSync(descriptor);
  }
}

const openOlder =
  (folder: string, files: OlderFiles): OpenExport =>
  ({ scratchDir, needsRoot }) =>
    convertOlderExport(new Source(folder), files, path.join(scratchDir, 'converted'), needsRoot);

/** An export may lie in a folder that only wraps it, or in the `content` folder of a distribution. */
function findInFolder(folder: string, levels = 3): OpenExport | undefined {
  if (fs.existsSync(path.join(folder, METADATA_FILE)))
    return async () => ({ source: new Source(folder), warnings: [], originOf: (file) => file });
  const older = findOlderFiles(folder);
  if (older) return openOlder(folder, older);
  const inner = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const next = inner.length === 1 ? inner[0] : inner.find(({ name }) => name === 'content');
  return next && levels > 0 ? findInFolder(path.join(folder, next.name), levels - 1) : undefined;
}

function inFolder(folder: string, name: string): OpenExport {
  const found = findInFolder(folder);
  if (found) return found;
  const isInner = fs.existsSync(path.join(folder, path.basename(METADATA_FILE)));
  throw new Error(`${name} is not an export. ${isInner ? 'Name the folder above it.' : FORMS}`);
}

/** Tells which form an export has, without writing anything. It throws for what is no export. */
export function recogniseExport(given: string): OpenExport {
  const stats = fs.statSync(given, { throwIfNoEntry: false });
  if (!stats) throw new Error(`${given} is not an export: there is no such file or folder.`);
  if (stats.isDirectory()) return inFolder(given, given);

  const start = stats.isFile() ? firstBytes(given).toString('latin1') : '';
  if (start.startsWith('PK')) {
    return async (options) => {
      const unpacked = path.join(options.scratchDir, 'unpacked');
      await inFile(path.basename(given), () => unzip(given, unpacked));
      return inFolder(unpacked, given)(options);
    };
  }
  if (start.startsWith('\x1f\x8b'))
    throw new Error(`${given} is packed with gzip. Unpack it, and import what it holds.`);
  const [folder, name] = [path.dirname(fs.realpathSync(given)), path.basename(fs.realpathSync(given))];
  if (!stats.isFile() || name === path.basename(METADATA_FILE))
    throw new Error(`${given} is not an export. ${FORMS}`);
  return openOlder(folder, { items: [name], parts: {} });
}
