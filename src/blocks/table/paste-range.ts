import { newCell, newRow, type Table } from '../../content/new-table';
import { fromRange } from '../../editor/paste/from-range';
import { MAX_PASTE_LINES, PasteTooLargeError } from '../../editor/paste/limits';
import type { Pasted } from '../../editor/paste/read-clipboard';
import { toStored } from '../../editor/richtext/format';
import { textOf } from '../../editor/richtext/nodes';
import type { TextElement } from '../../editor/richtext/types';
import type { Position } from './edit-operations';

/** The stored texts of some cells, row by row. All rows are equally long. */
export type CellRange = TextElement[][][];

/** The cells of a paste that is one table, with at most the pictures of its cells after it. */
export function rangeIn({ nodes: [first, ...others] }: Pasted): CellRange | undefined {
  if (!first || others.some((node) => !node.isMarked)) return undefined;
  // Elsewhere one line with tabs is a paragraph. In a table it is a row.
  const table = first.type === 'p' ? fromRange(textOf(first)) : first;
  if (table?.type !== 'table') return undefined;
  const rows = table.children as TextElement[];
  const range = rows.map((row) => (row.children as TextElement[]).map((cell) => toStored(cell.children)));
  // One cell's text goes to the caret, and replaces nothing.
  return range.flat().length > 1 || others.length > 0 ? range : undefined;
}

/** Writes a range over the cells from `at` on, as a spreadsheet does. The table grows to hold it. */
export function fillCells(table: Table, at: Position, range: CellRange): Table {
  const widths = table.rows.map(({ cells }) => cells.length);
  const width = widths.reduce((widest, own) => Math.max(widest, own), at.column + (range[0]?.length ?? 0));
  const height = Math.max(table.rows.length, at.row + range.length);
  const added = width * height - widths.reduce((sum, own) => sum + own, 0);
  if (added > MAX_PASTE_LINES) throw new PasteTooLargeError();

  const rows = Array.from({ length: height }, (_, index) => {
    const row = table.rows[index] ?? newRow(0, 'data');
    const values = range[index - at.row];
    if (!values && row.cells.length === width) return row;
    const cells = Array.from({ length: width }, (_, column) => {
      const cell = row.cells[column] ?? newCell(index === 0 ? 'header' : 'data');
      const value = values?.[column - at.column];
      return value ? { ...cell, value } : cell;
    });
    return { ...row, cells };
  });
  return { ...table, rows };
}
