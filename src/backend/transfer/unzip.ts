import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import { type Entry, openPromise, type ZipFile } from 'yauzl';
import { LIMITS } from '../limits';

const MIB = 1024 * 1024;
const FILE_KIND = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** yauzl itself refuses a name that is absolute or has `..` in it, and an entry that is larger than it says. */
async function eachFile(archive: string, visit: (entry: Entry, zip: ZipFile) => unknown): Promise<void> {
  const zip = await openPromise(archive, { autoClose: false });
  try {
    if (zip.entryCount > LIMITS.zipFiles) throw new Error(`It holds more than ${LIMITS.zipFiles} files.`);
    for await (const entry of zip.eachEntry()) {
      // macOS adds a folder of its own to the archives that it makes.
      if (!/\/$|^__MACOSX\//.test(entry.fileName)) await visit(entry, zip);
    }
  } finally {
    zip.close();
  }
}

/** Reads the archive's list alone, so that one that will be refused fills no disk first. */
async function checkEntries(archive: string): Promise<void> {
  const proportionate = Math.max(LIMITS.zipFreeBytes, fs.statSync(archive).size * LIMITS.zipRatio);
  const limit = Math.min(LIMITS.zipBytes, proportionate);
  let total = 0;
  await eachFile(archive, (entry) => {
    if (entry.isEncrypted()) throw new Error('It needs a password. Unpack it, and import the folder.');
    if (((entry.externalFileAttributes >>> 16) & FILE_KIND) === SYMBOLIC_LINK)
      throw new Error(`Its ${entry.fileName} is a link, which could lead out of the export.`);
    if ((total += entry.uncompressedSize) > limit)
      throw new Error(
        `It unpacks to more than ${Math.floor(limit / MIB)} MiB. If you trust it, unpack it and import the folder.`,
      );
  });
}

/** A name as it was meant. Many tools write UTF-8 without marking it so, which yauzl then reads as code page 437. */
function nameOf({ fileName, fileNameRaw }: Entry): string {
  return isUtf8(fileNameRaw) ? fileNameRaw.toString().replaceAll('\\', '/') : fileName;
}

async function extract(zip: ZipFile, entry: Entry, folder: string): Promise<void> {
  const target = path.join(folder, nameOf(entry));
  if (!target.startsWith(folder + path.sep))
    throw new Error(`Its ${entry.fileName} leads out of the export.`);
  if (fs.existsSync(target)) throw new Error(`It holds ${entry.fileName} twice.`);
  await fs.promises.mkdir(path.dirname(target), { recursive: true });
  let checksum = 0;
  async function* summed(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  }
  await pipeline(await zip.openReadStreamPromise(entry), summed, fs.createWriteStream(target));
  if (checksum !== entry.crc32) throw new Error(`Its ${entry.fileName} is damaged.`);
}

/** Unpacks a ZIP file that may come from anyone into a new folder. */
export async function unzip(archive: string, folder: string): Promise<void> {
  await checkEntries(archive);
  await fs.promises.mkdir(folder);
  await eachFile(archive, (entry, zip) => extract(zip, entry, folder));
}
