import fs from 'node:fs';
import path from 'node:path';
import { isRecord, readText } from '../../http/params';
import type { Json } from '../../types';
import { PLONE_VERSIONS } from '../layout';
import type { Source } from '../source';

/** Where a `blob_path` may lead. A single JSON file can lie among a user's own files, which are not the export's. */
const BLOB_FOLDERS = ['blobs', 'blobstorage'];

function locateBlob(source: Source, blobPath: string): string {
  for (const folder of BLOB_FOLDERS.filter((name) => source.has(name))) {
    const blobs = source.within(folder);
    const name = [blobPath, blobPath.replace(`${folder}/`, '')].find((candidate) => blobs.find(candidate));
    if (name) return blobs.locate(name);
  }
  throw new Error(`Its file ${blobPath} is missing. Copy Plone’s blobstorage folder beside the export.`);
}

/** Puts the files of items into a folder, as plone.exportimport's format has them. */
export class BlobWriter {
  private count = 0;

  constructor(
    private readonly source: Source,
    private readonly contentDir: string,
  ) {}

  private place(name: string, { data, encoding, download, scales, blob_path, ...about }: Json): Json {
    const file = `blob-${(this.count += 1)}`;
    const target = path.join(this.contentDir, file);
    if (blob_path) {
      const original = locateBlob(this.source, readText(blob_path, 'blob_path'));
      fs.copyFileSync(original, target, fs.constants.COPYFILE_FICLONE);
    } else if (typeof data === 'string' && encoding === 'base64') {
      if (/[^\w+/=\s-]/.test(data)) throw new Error(`Its "${name}" is not valid base64.`);
      fs.writeFileSync(target, Buffer.from(data, 'base64'));
    } else {
      throw new Error(
        `Its "${name}" is only a download address. Export again with blobs "as base-64 encoded strings" or "as blob paths".`,
      );
    }
    return { ...about, blob_path: file };
  }

  /** The item with each of its files, those of its old versions included, as a `blob_path`. */
  extract(item: Json): Json {
    const entries = Object.entries(item).map(([name, value]): [string, unknown] => {
      if (!isRecord(value)) return [name, value];
      if (name === PLONE_VERSIONS) {
        const versions = Object.entries(value).map(([key, old]) => [
          key,
          isRecord(old) ? this.extract(old) : old,
        ]);
        return [name, Object.fromEntries(versions)];
      }
      const isFile =
        'blob_path' in value || ('filename' in value && ('data' in value || 'download' in value));
      return [name, isFile ? this.place(name, value) : value];
    });
    return Object.fromEntries(entries);
  }
}
