import { type Cell, newCell, newRow, type Row, type Table } from '../../content/new-table';

export { type Cell, newTable, type Row, type Table } from '../../content/new-table';

export interface Position {
  row: number;
  column: number;
}

/** The first row is the header, whichever row that is now. */
function withRows(table: Table, rows: Row[]): Table {
  const retype = (row: Row, type: Cell['type']): Row => ({
    ...row,
    cells: row.cells.map((cell) => ({ ...cell, type })),
  });
  const [head] = table.rows;
  if (rows[0] === head) return { ...table, rows };
  return {
    ...table,
    rows: rows.map((row, index) =>
      index === 0 ? retype(row, 'header') : row === head ? retype(row, 'data') : row,
    ),
  };
}

function mapCells(table: Table, change: (cells: Cell[], row: number) => Cell[]): Table {
  return { ...table, rows: table.rows.map((row, index) => ({ ...row, cells: change(row.cells, index) })) };
}

export const insertRow = (table: Table, at: number): Table =>
  withRows(table, table.rows.toSpliced(at, 0, newRow(table.rows[0]?.cells.length ?? 1, 'data')));

export const removeRow = (table: Table, at: number): Table => withRows(table, table.rows.toSpliced(at, 1));

export const insertColumn = (table: Table, at: number): Table =>
  mapCells(table, (cells, row) => cells.toSpliced(at, 0, newCell(row === 0 ? 'header' : 'data')));

export const removeColumn = (table: Table, at: number): Table =>
  mapCells(table, (cells) => cells.toSpliced(at, 1));

export function setCell(table: Table, { row, column }: Position, value: unknown): Table {
  const old = table.rows[row];
  if (!old?.cells[column]) return table;
  return {
    ...table,
    rows: table.rows.with(row, { ...old, cells: old.cells.with(column, { ...old.cells[column], value }) }),
  };
}
