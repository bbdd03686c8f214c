import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import type { Answer } from './capture';

export interface Entry extends Answer {
  /** The path of the item that it is about. */
  item: string;
  storedAt: number;
  /** The body in each encoding. Empty for one that is too short to gain, or is no text. */
  encoded: { br?: Buffer; gzip?: Buffer };
}

export interface AnswerStore {
  /** What the answers at an address were found to depend on. */
  traitsAt(address: string): string[];
  /** Adds to those, and gives them all. */
  learn(address: string, traits: string[]): string[];
  get(key: string): Entry | undefined;
  set(key: string, entry: Entry): void;
  delete(key: string): void;
  /** Drops every answer about an item. */
  forget(item: string): void;
  clear(): void;
}

/** What an entry takes besides its bodies and its key. */
const OVERHEAD = 2048;
/** Higher qualities take longer than the render. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

export async function entryFor(answer: Answer, item: string): Promise<Entry> {
  const { body, headers } = answer;
  const gains =
    body.length > 1024 &&
    /^text\/|json|xml/.test(String(headers['content-type'])) &&
    !headers['content-encoding'];
  const [br, zipped] = gains
    ? await Promise.all([promisify(brotliCompress)(body, BROTLI), promisify(gzip)(body)])
    : [];
  // zlib hands out slices of larger buffers, which would stay in memory uncounted.
  const encoded = br && zipped ? { br: Buffer.from(br), gzip: Buffer.from(zipped) } : {};
  return { ...answer, item, encoded, storedAt: Date.now() };
}

/** Keeps at most `bytes`, and drops what was asked for longest ago. One answer may take an eighth of that. */
export function createAnswerStore(bytes: number): AnswerStore {
  const keysByItem = new Map<string, Set<string>>();
  const traits = new LRUCache<string, string[]>({
    maxSize: Math.ceil(bytes / 16),
    sizeCalculation: (_traits, address) => address.length + 256,
  });
  const entries = new LRUCache<string, Entry>({
    maxSize: bytes,
    maxEntrySize: Math.ceil(bytes / 8),
    sizeCalculation: ({ body, encoded }, key) =>
      OVERHEAD + key.length + body.length + (encoded.br?.length ?? 0) + (encoded.gzip?.length ?? 0),
    dispose({ item }, key) {
      const keys = keysByItem.get(item);
      if (keys?.delete(key) && keys.size === 0) keysByItem.delete(item);
    },
  });
  return {
    traitsAt: (address) => traits.get(address) ?? [],
    learn(address, found) {
      const all = [...new Set([...(traits.get(address) ?? []), ...found])].sort();
      traits.set(address, all);
      return all;
    },
    get: (key) => entries.get(key),
    set(key, entry) {
      entries.set(key, entry);
      if (entries.has(key))
        keysByItem.set(entry.item, (keysByItem.get(entry.item) ?? new Set<string>()).add(key));
    },
    delete: (key) => void entries.delete(key),
    forget(item) {
      for (const key of [...(keysByItem.get(item) ?? [])]) entries.delete(key);
    },
    clear: () => entries.clear(),
  };
}
