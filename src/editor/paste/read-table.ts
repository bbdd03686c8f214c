import { paragraph } from '../richtext/nodes';
import type { TextElement } from '../richtext/types';

/** A table's row or cell can claim to span this many. */
const MAX_SPAN = 50;

interface TableReader {
  readCell(cell: Element): TextElement[];
  /** Counts a cell against the limit of a paste. */
  spend(): void;
}

export function tableOf(rows: TextElement[][]): TextElement {
  return { type: 'table', children: rows.map((children) => ({ type: 'tr', children })) };
}

/** Stored tables have no merged cells, so a merged cell is followed by empty ones. */
export function readTable(table: HTMLTableElement, { readCell, spend }: TableReader): TextElement {
  const grid: TextElement[][] = [...table.rows].map(() => []);
  const span = (count: number): number => Math.min(Math.max(count, 1), MAX_SPAN);
  const emptyCell = (type: string): TextElement => (spend(), { type, children: [paragraph()] });
  [...table.rows].forEach((row, top) => {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top]![left]) left += 1;
      for (const covered of grid.slice(top, top + span(cell.rowSpan))) {
        for (let column = left; column < left + span(cell.colSpan); column += 1) {
          covered[column] = emptyCell(cell.localName);
        }
      }
      const content = readCell(cell);
      if (content.length > 0) grid[top]![left]!.children = content;
    }
  });
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  return tableOf(
    grid.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? emptyCell('td'))),
  );
}
