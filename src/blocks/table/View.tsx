import { type ReactNode, useState } from 'react';
import type { BlockData } from '../../api/types';
import { plainText } from '../../content/rich-text/nodes';
import { RichText } from '../../content/rich-text/RichText';
import { useTranslate } from '../../i18n/translate';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import './table.css';
import { LOOKS } from './looks';

interface Row {
  cells?: Array<{ type?: 'header' | 'data'; value?: unknown }>;
}

interface TableData extends BlockData {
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

export function TableView({
  data: { table },
  metadata,
  className,
  style,
}: BlockViewProps<TableData>): ReactNode {
  const t = useTranslate();
  const [order, setOrder] = useState<Order>();
  const [head, ...rows] = table?.rows ?? [];
  if (!table || !head) return null;
  const extras = { metadata };

  function sortBy(column: number): void {
    const reverse = order?.column === column && order.direction === 'ascending';
    setOrder({ column, direction: reverse ? 'descending' : 'ascending' });
  }

  const headers = head.cells?.map(({ value }, column) => {
    // The corner above a column of row headers is often blank, and a header must say something.
    if (!plainText(value).trim()) return <td key={column} />;
    return (
      <th key={column} scope="col" aria-sort={order?.column === column ? order.direction : undefined}>
        {table.sortable ? (
          <button type="button" onClick={() => sortBy(column)}>
            {plainText(value)}
          </button>
        ) : (
          <RichText value={value} extras={extras} />
        )}
      </th>
    );
  });

  // It takes focus so that a wide table can be scrolled by keyboard.
  return (
    <div
      className={cx('block slateTable table-scroll', className)}
      style={style}
      role="group"
      aria-label={t({ id: 'Table' })}
      tabIndex={0}
    >
      <table className={cx('slate-table-block', ...LOOKS.filter((look) => table[look]))}>
        {!table.hideHeaders && (
          <thead>
            <tr>{headers}</tr>
          </thead>
        )}
        <tbody>
          {(order ? sortRows(rows, order) : rows).map(({ cells }, index) => (
            <tr key={index}>
              {cells?.map(({ type, value }, column) => {
                const Cell = type === 'header' ? 'th' : 'td';
                return (
                  <Cell key={column}>
                    <RichText value={value} extras={extras} />
                  </Cell>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
