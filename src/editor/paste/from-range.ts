import Papa from 'papaparse';
import { paragraph } from '../richtext/nodes';
import type { TextElement } from '../richtext/types';
import { MAX_PASTE_LINES, PasteTooLargeError } from './limits';
import { tableOf } from './read-table';

/** Some spreadsheets put a cell with a line break in quotes. Others write every cell as it is, quotes included. */
function readRows(text: string): string[][] {
  const isEven = (rows: string[][]): boolean => rows.every((row) => row.length === rows[0]?.length);
  const bare = text.split('\n').map((line) => line.split('\t'));
  if (isEven(bare) && !/(^|\t)"[^"\t]*\n/m.test(text)) return bare;
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  return errors.length === 0 && isEven(data) ? data : isEven(bare) ? bare : [];
}

/** The table in a spreadsheet's plain text, which has tabs between its cells and equally many in each row. */
export function fromRange(text: string): TextElement | undefined {
  if (!text.includes('\t')) return undefined;
  const rows = readRows(text.replace(/\n$/, ''));
  const width = rows[0]?.length ?? 0;
  // Lines that all begin with a tab are indented, and those that begin with a bullet or "1." are a list.
  if (width < 2 || rows.every(([first = '']) => /^([^\p{L}\p{N}]?|\w{1,3}[.)])$/u.test(first)))
    return undefined;
  if (rows.length * width > MAX_PASTE_LINES) throw new PasteTooLargeError();
  return tableOf(rows.map((row) => row.map((cell) => ({ type: 'td', children: [paragraph(cell)] }))));
}
