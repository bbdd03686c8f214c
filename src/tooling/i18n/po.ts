import { readFileSync } from 'node:fs';
import { type GetTextTranslation, type GetTextTranslations, po } from 'gettext-parser';
import { decodeText, sniffEncoding } from '../files/text';
import { checkLineOrder } from './po-order';

export type Entry = GetTextTranslation;

export interface PoFile extends GetTextTranslations {
  /** Comments after the last entry, which the parser passes over. */
  trailer?: string;
}

export interface ReadOptions {
  /** Lets the last entry of an id win. Not for a file that is written back, which would lose the others. */
  duplicates?: boolean;
}

function decode(bytes: Buffer): string {
  const declared = /"Content-Type:[^"]*charset=([\w.:-]+)/i.exec(bytes.toString('latin1'))?.[1];
  // "CHARSET" is what a template says until an editor fills it in.
  const encoding =
    sniffEncoding(bytes) ?? (!declared || /^(CHARSET|ASCII)$/i.test(declared) ? 'utf-8' : declared);
  try {
    return decodeText(bytes, encoding);
  } catch (cause) {
    throw new Error(
      `It cannot be read as ${encoding}. Save it as UTF-8, or name its charset in its header.`,
      { cause },
    );
  }
}

/** The parser gives a line or an entry. A translator is helped by both. */
function locate(text: string, { lineNumber }: { lineNumber?: number }): string {
  const before = text.split('\n').slice(0, lineNumber ?? 0);
  const id = before.findLast((line) => line.startsWith('msgid '));
  return id ? `, at or after the entry ${id.slice('msgid '.length)}` : '';
}

/** Volto takes a string to run from a line's first quote to its last, so its catalogues leave quotes unescaped. */
function escapeInnerQuotes(text: string): string {
  return text.replace(
    /^((?:#~ )?(?:msg\w+ +)?")(.*)(" *)$/gm,
    (_line, start: string, inner: string, end: string) =>
      start + inner.replace(/\\.|"/g, (found) => (found === '"' ? '\\"' : found)) + end,
  );
}

function parseText(text: string, duplicates: boolean): GetTextTranslations {
  try {
    return po.parse(text, { validation: true });
  } catch (error) {
    // The parser takes an id that every object has, such as "constructor", for a duplicate.
    const id = /^Duplicate msgid error: entry "(.*)" in /s.exec((error as Error).message)?.[1];
    if (id && (duplicates || id in {})) return po.parse(text);
    throw error;
  }
}

/** Reads a `.po` or `.pot` file's bytes, however an editor saved them. `name` is for errors. */
export function parsePo(bytes: Buffer, name: string, { duplicates = false }: ReadOptions = {}): PoFile {
  let text = '';
  try {
    const forVolto = /\bvolto\.pot?$/.test(name);
    text = forVolto ? escapeInnerQuotes(decode(bytes)) : decode(bytes);
    // Volto builds with such a file, and its user cannot mend that of a published add-on.
    if (!(forVolto && duplicates)) checkLineOrder(text);
    const table = parseText(text, duplicates);
    const lines = text.trimEnd().split('\n');
    const trailer = lines.slice(lines.findLastIndex((line) => !/^(#(?!~)|#~\||\s*$)/.test(line)) + 1);
    return { ...table, trailer: trailer.join('\n').trim() };
  } catch (cause) {
    throw new Error(`${name}${locate(text, cause as object)}: ${(cause as Error).message}`, { cause });
  }
}

export function readPo(file: string, options?: ReadOptions): PoFile {
  return parsePo(readFileSync(file), file, options);
}

/** UTF-8 and sorted, so that files with the same content are the same text. */
export function formatPo({ trailer, ...table }: PoFile): string {
  const headers = { ...table.headers, 'Content-Type': 'text/plain; charset=utf-8' };
  const text = po.compile({ ...table, headers, charset: 'utf-8' }, { foldLength: 0, sort: true }).toString();
  return trailer ? `${text}\n${trailer}\n` : text;
}

export function hasFlag(entry: Entry, flag: string): boolean {
  return (entry.comments?.flag ?? '').split(/[\s,]+/).includes(flag);
}

/** The entries that can stand for a message. One with a context or gettext's own plurals cannot. */
export function messageEntries(file: PoFile): Entry[] {
  return Object.values(file.translations[''] ?? {}).filter((entry) => entry.msgid && !entry.msgid_plural);
}

/** The translations in force, by id: neither empty nor fuzzy nor obsolete. */
export function translationsOf(file: PoFile): Map<string, string> {
  const usable = messageEntries(file).filter(
    (entry) => entry.msgstr?.[0]?.trim() && !hasFlag(entry, 'fuzzy'),
  );
  return new Map(usable.map(({ msgid, msgstr }) => [msgid, msgstr[0] as string]));
}
