import fs from 'node:fs';
import path from 'node:path';
import { JSONParser } from '@streamparser/json';
import { checkDepth } from '../http/body';
import { isBusy } from '../store/database';
import { isDiskFull } from '../store/write';

export const METADATA_FILE = 'content/__metadata__.json';
/** A JSON file that is read whole. The two that grow with the number of items are streamed instead. */
const MAX_JSON_BYTES = 128 * 1024 * 1024;

class BadExport extends Error {}

/** Puts the name of the export's file into an error that its content caused. */
export function blame(file: string, error: unknown): unknown {
  if (error instanceof BadExport || isDiskFull(error) || isBusy(error)) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  const reason = code === 'ENOENT' ? 'The file is missing.' : message;
  return new BadExport(`Cannot import ${file}: ${reason} Nothing was changed.`, { cause: error });
}

/** A folder in plone.exportimport's format. */
export class Source {
  private readonly root: string;

  constructor(folder: string) {
    if (!fs.existsSync(path.join(folder, METADATA_FILE))) {
      throw new Error(`${folder} is not an export: it has no ${METADATA_FILE}.`);
    }
    this.root = fs.realpathSync(folder);
  }

  has(file: string): boolean {
    return fs.existsSync(path.join(this.root, file));
  }

  /** An export may come from anyone, so neither `..` nor a link leads out of it. */
  locate(file: string): string {
    // macOS and Windows each spell some names their own way.
    const spellings = [file, file.normalize('NFC'), file.normalize('NFD'), file.replaceAll('\\', '/')];
    const real = fs.realpathSync(path.join(this.root, spellings.find((name) => this.has(name)) ?? file));
    if (!real.startsWith(this.root + path.sep)) throw new Error('It leads out of the export’s folder.');
    if (!fs.statSync(real).isFile()) throw new Error('It is not a file.');
    return real;
  }

  async read(file: string): Promise<unknown> {
    const location = this.locate(file);
    if (fs.statSync(location).size > MAX_JSON_BYTES) throw new Error('It is larger than 128 MiB.');
    const json: unknown = JSON.parse(decoder().decode(await fs.promises.readFile(location)));
    checkDepth(json);
    return json;
  }

  /** Calls `visit` for each value at a JSON path such as `$.*`, holding no more than one in memory. */
  async stream(
    file: string,
    at: string,
    visit: (value: unknown, key: string, section: string) => void,
  ): Promise<void> {
    const parser = new JSONParser({ paths: [at], keepStack: false });
    parser.onValue = ({ value, key, stack }) => visit(value, String(key), String(stack[1]?.key));
    const text = decoder();
    for await (const chunk of fs.createReadStream(this.locate(file)) as AsyncIterable<Buffer>) {
      parser.write(text.decode(chunk, { stream: true }));
    }
    if (!parser.isEnded) throw new Error('Its JSON breaks off before the end.');
  }
}

/** Skips a byte order mark, and refuses what is not UTF-8 rather than garble it. */
function decoder(): TextDecoder {
  return new TextDecoder('utf-8', { fatal: true });
}
