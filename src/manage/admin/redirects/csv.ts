import Papa from 'papaparse';

export interface CsvRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

export class CsvError extends Error {
  constructor(
    readonly reason: 'encoding' | 'workbook' | 'quotes' | 'empty',
    readonly row = 0,
  ) {
    super(`The file is not readable CSV: ${reason}.`);
  }
}

const DELIMITERS = [',', ';', '\t', '|'];

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && third === 0)) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Uint8Array): string {
  // A ZIP archive (.xlsx, .ods) or a compound file (.xls).
  if (['80,75,3,4', '208,207,17,224'].includes(bytes.subarray(0, 4).join())) throw new CsvError('workbook');
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
  // A legacy code page cannot be told from another, and a guess would store wrong addresses.
  const broken = text.search(/[\uFFFD\0]/);
  if (broken >= 0) throw new CsvError('encoding', text.slice(0, broken).split('\n').length);
  return text;
}

/** After a space, a quote does not open a cell, though whoever typed it meant that. */
const tidy = (cell: string): string => cell.replace(/^\s+"([^"]*)"\s*$/, '$1').trim();

/**
 * The rows of a file as spreadsheets save it, trimmed and without the empty ones. The delimiter is the one that
 * gives the most rows that `isRecord` accepts: counting characters would be misled by title rows.
 */
export function readCsv(bytes: Uint8Array, isRecord: (cells: string[]) => boolean): CsvRow[] {
  const text = decode(bytes);
  const readings = DELIMITERS.map((delimiter) => {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
    const rows = data
      .map((cells, index) => ({ number: index + 1, cells: cells.map(tidy) }))
      .filter(({ cells }) => cells.some(Boolean));
    return { rows, errors, records: rows.filter(({ cells }) => isRecord(cells)).length };
  });
  const { rows, errors } = readings.reduce((best, reading) =>
    reading.records > best.records ? reading : best,
  );
  if (errors[0]) throw new CsvError('quotes', (errors[0].row ?? 0) + 1);
  return rows;
}

/** A file that Excel opens as UTF-8, and in which no cell can be taken for a formula. */
export function writeCsv(rows: string[][]): string {
  return `\uFEFF${Papa.unparse(rows, { escapeFormulae: /^\s*[=+\-@\t\r]/ })}\r\n`;
}
