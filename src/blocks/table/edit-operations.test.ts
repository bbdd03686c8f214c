import { insertColumn, insertRow, newTable, removeColumn, removeRow, setCell } from './edit-operations';

const shape = ({ rows }) => rows.map(({ cells }) => cells.map(({ type }) => type[0]).join(''));

test('the first row is always the header', () => {
  expect(shape(insertRow(newTable(), 0))).toEqual(['hhh', 'ddd', 'ddd', 'ddd']);
  expect(shape(removeRow(newTable(), 0))).toEqual(['hhh', 'ddd']);
  expect(shape(insertColumn(newTable(), 1))).toEqual(['hhhh', 'dddd', 'dddd']);
});

test('a cell keeps its text as others come and go, and untouched rows stay the same objects', () => {
  const blank = newTable();
  const table = setCell(blank, { row: 1, column: 1 }, 'x');
  expect(table.rows[2]).toBe(blank.rows[2]);
  expect(removeColumn(insertRow(table, 1), 0).rows[2].cells[0].value).toBe('x');
});
