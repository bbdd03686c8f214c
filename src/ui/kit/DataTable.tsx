import './table.css';
import { ArrowDown, ArrowUp, GripVertical } from 'lucide-react';
import { memo, type PointerEvent, type ReactNode } from 'react';
import {
  Cell,
  Column,
  Row,
  Table,
  TableBody,
  TableHeader,
  type TableProps,
} from 'react-aria-components/Table';
import { useTranslate } from '../../i18n/translate';
import { AriaLocale } from './AriaLocale';
import { Button } from './Button';
import { Checkbox } from './Checkbox';
import { Spinner } from './Progress';

export interface TableColumn<Item> {
  id: string;
  title: string;
  cell(row: Item): ReactNode;
  sortable?: boolean;
  /** Whether the column names its row. Default: the first one does. */
  isRowHeader?: boolean;
  hideTitle?: boolean;
  /** Whether its cells repeat the title on a phone, where rows wrap. For those that say little alone. */
  isLabelled?: boolean;
  align?: 'end';
}

export interface Sort {
  column: string;
  direction: 'ascending' | 'descending';
}

export interface DataTableProps<Item> {
  label: string;
  rows: Item[];
  rowKey(row: Item): string;
  /** Names a row for typing ahead, and for what is announced while it is dragged. */
  rowText?(row: Item): string;
  columns: Array<TableColumn<Item>>;
  sort?: Sort;
  onSort?(sort: Sort): void;
  selected?: Set<string>;
  /** Giving it makes rows selectable. */
  onSelect?(keys: Set<string>): void;
  onRowAction?(key: string): void;
  empty?: ReactNode;
  loading?: boolean;
  dragAndDropHooks?: TableProps['dragAndDropHooks'];
}

function Heading<Item>({ column, names }: { column: TableColumn<Item>; names: boolean }): ReactNode {
  const { id, title, sortable, hideTitle, align } = column;
  return (
    <Column id={id} textValue={title} isRowHeader={names} allowsSorting={sortable} data-align={align}>
      {({ sortDirection }) => (
        <span className={hideTitle ? 'kit-hidden' : 'kit-column-title'}>
          {title}
          {sortDirection === 'ascending' && <ArrowUp aria-hidden />}
          {sortDirection === 'descending' && <ArrowDown aria-hidden />}
        </span>
      )}
    </Column>
  );
}

/** A cell passes focus on to its handle. If that happens during the mouse's press, the browser calls off the drag. */
function focusHandle({ currentTarget }: PointerEvent<HTMLElement>): void {
  currentTarget.querySelector('button')?.focus({ preventScroll: true });
}

function Grid<Item>(props: DataTableProps<Item>): ReactNode {
  const { label, rows, rowKey, columns, sort, onSort, selected, onSelect, onRowAction, loading } = props;
  const t = useTranslate();
  const draggable = !!props.dragAndDropHooks;
  const naming = columns.find((column) => column.isRowHeader) ?? columns[0];
  return (
    <AriaLocale>
      <Table
        // A collection cannot gain or lose columns while it keeps its rows.
        key={[draggable, !!onSelect, ...columns.map(({ id }) => id)].join()}
        aria-label={label}
        sortDescriptor={sort}
        onSortChange={({ column, direction }) => onSort?.({ column: String(column), direction })}
        selectionMode={onSelect ? 'multiple' : 'none'}
        selectedKeys={selected}
        onSelectionChange={(keys) =>
          onSelect?.(new Set(keys === 'all' ? rows.map(rowKey) : [...keys].map(String)))
        }
        onRowAction={onRowAction && ((key) => onRowAction(String(key)))}
        dragAndDropHooks={props.dragAndDropHooks}
      >
        <TableHeader>
          {draggable && (
            <Column data-narrow>
              <span className="kit-hidden">{t({ id: 'Order' })}</span>
            </Column>
          )}
          {onSelect && (
            <Column data-narrow>
              <Checkbox slot="selection" />
            </Column>
          )}
          {columns.map((column) => (
            <Heading key={column.id} column={column} names={column === naming} />
          ))}
        </TableHeader>
        <TableBody
          renderEmptyState={() => (loading ? <Spinner /> : (props.empty ?? t({ id: 'Nothing here yet.' })))}
        >
          {rows.map((row) => (
            <Row key={rowKey(row)} id={rowKey(row)} textValue={props.rowText?.(row)}>
              {draggable && (
                <Cell data-narrow onPointerDown={focusHandle}>
                  <Button
                    slot="drag"
                    variant="quiet"
                    size="small"
                    icon={GripVertical}
                    className="kit-icon-only"
                  />
                </Cell>
              )}
              {onSelect && (
                <Cell data-narrow>
                  <Checkbox slot="selection" />
                </Cell>
              )}
              {columns.map(({ id, cell, align, title, isLabelled }) => (
                <Cell key={id} data-align={align} data-label={isLabelled ? title : undefined}>
                  {cell(row)}
                </Cell>
              ))}
            </Row>
          ))}
        </TableBody>
      </Table>
    </AriaLocale>
  );
}

const isSameSelection = (one = new Set<string>(), other = new Set<string>()): boolean =>
  one.size === other.size && [...one].every((key) => other.has(key));

/** Rendering a page of rows is slow, and wasted on rows that are about to be replaced. */
const SettledGrid = memo(
  Grid,
  (shown, next) =>
    !!next.loading &&
    next.rows.length > 0 &&
    shown.rows === next.rows &&
    isSameSelection(shown.selected, next.selected),
) as typeof Grid;

export function DataTable<Item>(props: DataTableProps<Item>): ReactNode {
  return (
    <div className="kit-table" aria-busy={props.loading}>
      <SettledGrid {...props} />
    </div>
  );
}
