import { newBlockId } from './operations/new-block-id';

export interface Cell {
  key?: string;
  type?: 'header' | 'data';
  value?: unknown;
}

export interface Row {
  key?: string;
  cells: Cell[];
}

export interface Table {
  rows: Row[];
  [option: string]: unknown;
}

export const newTableKey = (): string => newBlockId().slice(0, 8);

export const TABLE_DEFAULTS = {
  hideHeaders: false,
  fixed: true,
  compact: false,
  basic: false,
  celled: true,
  inverted: false,
  striped: false,
};

export function newCell(type: Cell['type']): Cell {
  return { key: newTableKey(), type, value: [{ type: 'p', children: [{ text: '' }] }] };
}

export function newRow(width: number, type: Cell['type']): Row {
  return { key: newTableKey(), cells: Array.from({ length: width }, () => newCell(type)) };
}

export function newTable(): Table {
  return { ...TABLE_DEFAULTS, rows: [newRow(3, 'header'), newRow(3, 'data'), newRow(3, 'data')] };
}
