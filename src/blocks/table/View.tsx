import type { ReactNode } from 'react';
import { plainText } from '../../content/rich-text/nodes';
import { RichText } from '../../content/rich-text/RichText';
import { useTranslate } from '../../i18n/translate';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import './table.css';
import { LOOKS } from './looks';
import { type TableData, useSortedRows } from './sorting';

export function TableView({
  data: { table },
  metadata,
  className,
  style,
}: BlockViewProps<TableData>): ReactNode {
  const t = useTranslate();
  const { head, rows, order, sortBy } = useSortedRows(table);
  if (!table || !head) return null;
  const extras = { metadata };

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
          {rows.map(({ cells }, index) => (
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
