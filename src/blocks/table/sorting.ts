import { useState } from 'react';
import type { BlockData } from '../../api/types';
import { plainText } from '../../content/rich-text/nodes';
import type { LOOKS } from './looks';

interface Row {
  cells?: Array<{ type?: 'header' | 'data'; value?: unknown }>;
}

export interface TableData extends BlockData {
  table?: { rows?: Row[]; hideHeaders?: boolean; sortable?: boolean } & Partial<
    Record<(typeof LOOKS)[number], boolean>
  >;
}

interface Order {
  column: number;
  direction: 'ascending' | 'descending';
}

function sortRows(rows: Row[], { column, direction }: Order): Row[] {
  const { compare } = new Intl.Collator(document.documentElement.lang || undefined, { numeric: true });
  const text = (row: Row): string => plainText(row.cells?.[column]?.value);
  return rows.toSorted((a, b) => compare(text(a), text(b)) * (direction === 'ascending' ? 1 : -1));
}

interface SortedRows {
  head: Row | undefined;
  rows: Row[];
  order: Order | undefined;
  /** Sorts by a column, and in reverse when it is chosen again. */
  sortBy(column: number): void;
}

/** A table's rows in the order that the visitor has chosen. */
export function useSortedRows(table: TableData['table']): SortedRows {
  const [order, setOrder] = useState<Order>();
  const [head, ...rows] = table?.rows ?? [];

  function sortBy(column: number): void {
    const reverse = order?.column === column && order.direction === 'ascending';
    setOrder({ column, direction: reverse ? 'descending' : 'ascending' });
  }

  return { head, rows: order ? sortRows(rows, order) : rows, order, sortBy };
}
