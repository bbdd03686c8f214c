import fs from 'node:fs/promises';
import path from 'node:path';
import type { ContentType } from '../schema/field';
import { isTypeFile, parseTypeFile, typesFolder } from '../schema/site-types';
import { namesIn } from '../store/blobs';
import type { Site } from '../types';
import { TYPES_FOLDER } from './layout';
import { blame, type Source } from './source';

export interface TypeFile {
  name: string;
  bytes: Buffer;
  type: ContentType;
}

export async function exportTypes({ dataDir }: Site, folder: string): Promise<void> {
  for (const name of (await namesIn(typesFolder(dataDir))).filter(isTypeFile))
    await fs.cp(path.join(typesFolder(dataDir), name), path.join(folder, TYPES_FOLDER, name), {
      dereference: true,
    });
}

/** The export's types for which the site has no file. Its own always win. */
export async function readNewTypes({ dataDir }: Site, source: Source): Promise<TypeFile[]> {
  const known = await namesIn(typesFolder(dataDir));
  const found: TypeFile[] = [];
  for (const name of await source.list(TYPES_FOLDER)) {
    if (!isTypeFile(name) || known.includes(name)) continue;
    const file = `${TYPES_FOLDER}/${name}`;
    try {
      const bytes = await fs.readFile(source.locate(file));
      found.push({ name, bytes, type: parseTypeFile(name, bytes) });
    } catch (error) {
      throw blame(file, error);
    }
  }
  return found;
}

/** Each is written under a name that is not read and then renamed: half a file would stop the next start. */
export async function installTypes({ dataDir }: Site, files: TypeFile[]): Promise<void> {
  const folder = typesFolder(dataDir);
  for (const { name, bytes } of files) {
    await fs.mkdir(folder, { recursive: true });
    await fs.writeFile(path.join(folder, `.${name}`), bytes, { flush: true });
    await fs.rename(path.join(folder, `.${name}`), path.join(folder, name));
  }
}
