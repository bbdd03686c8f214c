import Papa from 'papaparse';
import { parseTime } from '../content/time';
import { decodeText } from '../files/text';
import { badRequest } from '../http/errors';
import { LIMITS } from '../limits';
import type { Alias } from './list';
import type { AliasRow } from './rules';

export interface CsvRow extends AliasRow {
  /** Counted from 1, as a spreadsheet shows it. */
  lineNumber: number;
  line: string;
}

/** Empty rows count too. */
const MOST_ROWS = 2 * LIMITS.aliasesPerRequest;
const LONGEST_ROW = 10 * LIMITS.aliasLength;

function longestLine(text: string): number {
  let longest = 0;
  for (const [line] of text.matchAll(/[^\r\n]+/g)) longest = Math.max(longest, line.length);
  return longest;
}

/** Excel saves as UTF-16, as UTF-8 with a mark, or in the code page of Western Windows. */
function decode(bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** The delimiter is what stands before the first new path, because an old path may hold any of them. */
function delimiterOf(text: string): string {
  return /([,;\t]) {0,9}"?(\/|https?:)/.exec(text)?.[1] ?? ',';
}

export function readCsv(bytes: Buffer): CsvRow[] {
  const text = decode(bytes);
  const delimiter = delimiterOf(text);
  if (longestLine(text) > LONGEST_ROW) throw badRequest(`A row can have at most ${LONGEST_ROW} characters.`);
  const options = { delimiter, newline: '\n', preview: MOST_ROWS + 1 } as const;
  const { data: records, errors } = Papa.parse<string[]>(
    text.replace(/\r\n?/g, '\n').replace(/\n$/, ''),
    options,
  );
  if (errors[0])
    throw badRequest(`This is not valid CSV. ${errors[0].message}, in row ${(errors[0].row ?? 0) + 1}.`);
  if (records.length > MOST_ROWS)
    throw badRequest(`A file can hold at most ${LIMITS.aliasesPerRequest} aliases, in ${MOST_ROWS} rows.`);
  const rows = records.flatMap((cells, index): CsvRow[] => {
    const [path = '', target = '', created, manual = ''] = cells.map((cell) => cell.trim());
    if (path === '' && target === '') return [];
    const place = { lineNumber: index + 1, line: cells.join(delimiter) };
    return [
      { ...place, path, target, created: parseTime(created) ?? undefined, manual: !/^[fn0]/i.test(manual) },
    ];
  });
  // A first row of addresses that lack their slashes stays, and is refused like any other such row.
  const isTitle = (cell = ''): boolean =>
    !cell.includes('/') && /\s|^\p{Lu}|^(old|from|source|path)$/u.test(cell);
  return isTitle(rows[0]?.path) && !rows[0]?.target.startsWith('/') ? rows.slice(1) : rows;
}

/** Paths start with a slash, and none is split at a delimiter, so no cell can be taken for a formula. */
export function writeCsv(aliases: Alias[]): string {
  const cell = (text: string): string => (/[",;\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const lines = aliases.map((alias) =>
    [alias.path, alias['redirect-to'], alias.datetime, alias.manual ? 'True' : 'False'].map(cell).join(','),
  );
  return ['old path,new path,datetime,manual', ...lines, ''].join('\r\n');
}
