import fs from 'node:fs';
import path from 'node:path';
import { JSONParser, TokenizerError, TokenParserError } from '@streamparser/json';
import { decoderFor, decodeText } from '../files/text';
import { tooLarge } from '../http/errors';
import { readJson } from '../http/json';
import { isRecord } from '../http/params';
import { LIMITS } from '../limits';
import { namesIn } from '../store/blobs';
import { isBusy } from '../store/database';
import { isDiskFull } from '../store/write';
import type { Json } from '../types';

/** An error that one of an export's files caused. */
export class BadExport extends Error {
  constructor(
    readonly file: string,
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`Cannot import ${file}: ${reason} Nothing was changed.`, options);
  }
}

/** Puts the name of the export's file into an error that its content caused. */
export function blame(file: string, error: unknown): unknown {
  if (error instanceof BadExport || isDiskFull(error) || isBusy(error)) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  const reason = code === 'ENOENT' ? 'The file is missing.' : message.replace(/\.?$/, '.');
  return new BadExport(file, reason, { cause: error });
}

/** Runs `work`, and blames the file for what it throws. */
export async function inFile<Result>(file: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw blame(file, error);
  }
}

/** The folder of an export, whose files are read with care. */
export class Source {
  private readonly root: string;

  constructor(folder: string) {
    this.root = fs.realpathSync(folder);
  }

  /** The names in one of the export's folders, or none. */
  list(folder: string): Promise<string[]> {
    return namesIn(path.join(this.root, folder));
  }

  has(file: string): boolean {
    return fs.existsSync(path.join(this.root, file));
  }

  /** The name under which a file is there. macOS and Windows each spell some names their own way. */
  find(file: string): string | undefined {
    const spellings = [file, file.normalize('NFC'), file.normalize('NFD'), file.replaceAll('\\', '/')];
    return spellings.find((name) => this.has(name));
  }

  /** An export may come from anyone, so neither `..` nor a link leads out of it. */
  private resolve(name: string): string {
    const real = fs.realpathSync(path.join(this.root, this.find(name) ?? name));
    if (!real.startsWith(this.root + path.sep)) throw new Error('It leads out of the export’s folder.');
    return real;
  }

  within(folder: string): Source {
    return new Source(this.resolve(folder));
  }

  locate(file: string): string {
    const real = this.resolve(file);
    if (!fs.statSync(real).isFile()) throw new Error('It is not a file.');
    return real;
  }

  async read(file: string): Promise<unknown> {
    const location = this.locate(file);
    if (fs.statSync(location).size > LIMITS.importJsonBytes) throw tooLarge('It', LIMITS.importJsonBytes);
    return readJson(decodeText(await fs.promises.readFile(location)));
  }

  async readObject(file: string): Promise<Json> {
    const json = await this.read(file);
    if (!isRecord(json)) throw new Error('It must hold a JSON object.');
    return json;
  }

  /** Calls `visit` for each value at a JSON path such as `$.*`, holding no more than one in memory. */
  async stream(
    file: string,
    at: string,
    visit: (value: unknown, key: string, section: string) => void,
  ): Promise<void> {
    const parser = new JSONParser({ paths: [at], keepStack: false, stringBufferSize: 64 * 1024 });
    let unvisited = 0;
    parser.onValue = ({ value, key, stack }) => {
      unvisited = 0;
      visit(value, String(key), String(stack[1]?.key));
    };
    parser.onError = (cause) => {
      if (!(cause instanceof TokenizerError || cause instanceof TokenParserError)) throw cause;
      throw new Error(`It is not valid JSON: ${cause.message.replace(/ in state .*/, '')}`, { cause });
    };
    let text: TextDecoder | undefined;
    for await (const chunk of fs.createReadStream(this.locate(file)) as AsyncIterable<Buffer>) {
      if ((unvisited += chunk.length) > LIMITS.importJsonBytes)
        throw tooLarge('One entry', LIMITS.importJsonBytes);
      parser.write((text ??= decoderFor(chunk)).decode(chunk, { stream: true }));
    }
    if (!parser.isEnded) throw new Error('Its JSON breaks off before the end.');
  }
}
