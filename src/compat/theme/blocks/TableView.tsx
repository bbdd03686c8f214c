import type { ReactNode } from 'react';
import { LOOKS } from '../../../blocks/table/looks';
import { type TableData, useSortedRows } from '../../../blocks/table/sorting';
import { plainText } from '../../../content/rich-text/nodes';
import { RichText } from '../../../content/rich-text/RichText';
import type { BlockViewProps } from '../../../registry/types';
import { cx } from '../../../ui/cx';

const CELL = 'left aligned middle aligned';

export function TableView({ data: { table }, metadata }: BlockViewProps<TableData>): ReactNode {
  const { head, rows, order, sortBy } = useSortedRows(table);
  if (!table || !head) return null;
  const looks = LOOKS.filter((look) => table[look]).map((look) => (look === 'basic' ? 'very basic' : look));
  // An empty cell keeps the height of a line.
  const text = (value: unknown): ReactNode =>
    plainText(value) ? <RichText value={value} extras={{ metadata }} /> : '\u00a0';
  return (
    <table className={cx('ui', ...looks, table.sortable && 'sortable', 'table slate-table-block')}>
      {!table.hideHeaders && (
        <thead>
          <tr>
            {head.cells?.map(({ value }, column) => {
              const direction = order?.column === column ? order.direction : undefined;
              return (
                <th
                  key={column}
                  scope="col"
                  className={cx(direction && `${direction} sorted`, CELL)}
                  aria-sort={direction}
                >
                  {table.sortable ? (
                    <button type="button" className="sort" onClick={() => sortBy(column)}>
                      {text(value)}
                    </button>
                  ) : (
                    text(value)
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(({ cells }, index) => (
          <tr key={index}>
            {cells?.map(({ value }, column) => (
              <td key={column} className={CELL}>
                {text(value)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
