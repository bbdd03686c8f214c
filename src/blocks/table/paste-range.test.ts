/** @jest-environment jsdom */
import { newRow } from '../../content/new-table';
import cell from '../../editor/paste/fixtures/libreoffice-calc-cell.json';
import { PasteTooLargeError } from '../../editor/paste/limits';
import { readClipboard } from '../../editor/paste/read-clipboard';
import { textOf } from '../../editor/richtext/nodes';
import { setCell } from './edit-operations';
import { fillCells, rangeIn } from './paste-range';

const rangeOf = (parts) => rangeIn(readClipboard({ getData: (type) => parts[type] ?? '' }));
const show = ({ rows }) =>
  rows.map(({ cells }) => cells.map(({ value }) => textOf(value[0]) || '-').join(' '));
const empty = () => ({ striped: true, rows: [newRow(2, 'header'), newRow(2, 'data')] });
const FIRST = { row: 0, column: 0 };

test.each([
  { 'text/plain': 'Name\tPrice\nTea\t3' },
  { 'text/html': '<table><tr><td>Name</td><td>Price</td></tr><tr><td>Tea</td><td>3</td></tr></table>' },
])('a range fills a cell for each of its own: %j', (parts) => {
  expect(show(fillCells(empty(), FIRST, rangeOf(parts)))).toEqual(['Name Price', 'Tea 3']);
});

test('the table grows to hold a range, and keeps its other cells, keys and settings', () => {
  const table = setCell(empty(), { row: 1, column: 0 }, [{ type: 'p', children: [{ text: 'kept' }] }]);
  const filled = fillCells(table, { row: 1, column: 1 }, rangeOf({ 'text/plain': 'a\tb\nc\td\n' }));

  expect(show(filled)).toEqual(['- - -', 'kept a b', '- c d']);
  expect(filled.rows.map(({ cells }) => cells[2].type)).toEqual(['header', 'data', 'data']);
  expect(filled.rows[1].cells[1].key).toBe(table.rows[1].cells[1].key);
  expect(filled.striped).toBe(true);
});

test('one line with tabs is a row', () => {
  expect(show(fillCells(empty(), FIRST, rangeOf({ 'text/plain': 'a\tb' })))).toEqual(['a b', '- -']);
});

test.each([
  ['one cell of a spreadsheet', cell],
  ['paragraphs', { 'text/plain': 'a\nb' }],
  ['a table with text after it', { 'text/html': '<table><tr><td>a<td>b</table><p>c</p>' }],
])('%s is text for the cell at the caret', (_name, parts) => {
  expect(rangeOf(parts)).toBeUndefined();
});

test('a wide range that would give a long table too many cells is refused', () => {
  const table = { rows: Array.from({ length: 200 }, () => newRow(1, 'data')) };
  expect(() => fillCells(table, FIRST, rangeOf({ 'text/plain': 'a\t'.repeat(100) }))).toThrow(
    PasteTooLargeError,
  );
});
