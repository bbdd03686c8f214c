import type { Alias } from '../../../api/types/management';
import { screenAt } from '../../../router/screen-address';
import { isPath, storedPath } from '../../aliases/stored-path';
import { CsvError, type CsvRow, readCsv, writeCsv } from './csv';

export const MAX_FILE_BYTES = 5_000_000;
export const MAX_REDIRECTS = 10_000;

/** The last four are found by asking the backend. */
export type RowFault =
  'source' | 'screen' | 'target' | 'loop' | 'repeated' | 'taken' | 'occupied' | 'missing' | 'external';

export interface FaultyRow {
  row: number;
  fault: RowFault;
  value: string;
}

export interface RedirectRow {
  row: number;
  path: string;
  target: string;
  datetime?: string;
}

export interface RedirectsFile {
  redirects: RedirectRow[];
  faults: FaultyRow[];
}

/** The columns of Plone's own download. */
const HEADER = ['old path', 'new path', 'datetime', 'manual'];

const isAddress = (text: string): boolean => isPath(text) || /^https?:\/\/[^\s/]\P{Cc}*$/iu.test(text);

/** Two addresses that lack their slashes are a mistake to report, where a row of titles is passed over. */
function isMeantAsRedirect(cells: string[]): boolean {
  const pair = cells.filter(Boolean).slice(0, 2);
  const isTitle = (text: string): boolean =>
    /\s|^\p{Lu}|^(old|new|from|to|source|target|path|url|redirect)(?![\p{L}-])/u.test(text);
  return pair.length === 2 && !pair.some(isTitle);
}

function faultOf({ path, target }: RedirectRow, earlier: RedirectRow | undefined): [RowFault, string] | null {
  if (!isPath(path) || path === '/') return ['source', path];
  if (screenAt(path)?.essential) return ['screen', path];
  if (!isAddress(target)) return ['target', target];
  if (path === target) return ['loop', path];
  return earlier && earlier.target !== target ? ['repeated', path] : null;
}

/** Where the old address, the new one and the day stand: as Plone's header says, else side by side. */
function columnsOf(titles: CsvRow[], records: CsvRow[]): number[] {
  for (const { cells } of titles) {
    const named = HEADER.map((name) => cells.findIndex((cell) => cell.toLowerCase() === name));
    if (named.slice(0, 2).every((index) => index >= 0)) return named;
  }
  // A sheet may leave its first columns empty.
  const first = records.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return [first, first + 1, first + 2];
}

/** Reads a file's redirects. Rows above the first address are titles. */
export function readRedirects(bytes: Uint8Array): RedirectsFile {
  const rows = readCsv(bytes, (cells) => cells.filter(isAddress).length >= 2);
  const start = rows.findIndex(({ cells }) => cells.some(isAddress) || isMeantAsRedirect(cells));
  if (start < 0) throw new CsvError('empty');
  const records = rows.slice(start);
  const columns = columnsOf(rows.slice(0, start), records);
  const byPath = new Map<string, RedirectRow>();
  const faults: FaultyRow[] = [];
  for (const { number: row, cells } of records) {
    const [path = '', target = '', time = ''] = columns.map((column) => cells[column]);
    // The day is a note on when the redirect was made. Other spellings of it are ambiguous, and are left out.
    const datetime = /^\d{4}-\d\d-\d\d/.test(time) && !Number.isNaN(Date.parse(time)) ? time : undefined;
    const redirect = { row, path: storedPath(path), target: storedPath(target), datetime };
    const earlier = byPath.get(redirect.path);
    const fault = faultOf(redirect, earlier);
    if (fault) faults.push({ row, fault: fault[0], value: fault[1] });
    else if (!earlier) byPath.set(redirect.path, redirect);
  }
  return { redirects: [...byPath.values()], faults };
}

/** Paths are stored unescaped and read as escaped, so a percent sign must be written as one. */
const escaped = (address: string): string => (isPath(address) ? address.replaceAll('%', '%25') : address);

export function writeRedirects(aliases: Alias[]): string {
  const rows = aliases.map((alias) => [
    escaped(alias.path),
    escaped(alias['redirect-to'] || '/'),
    alias.datetime ?? '',
    alias.manual ? 'True' : 'False',
  ]);
  return writeCsv([HEADER, ...rows]);
}
