import './table.css';
import '../edit.css';
import { type ReactNode, useMemo, useState } from 'react';
import type { BlockData } from '../../api/types';
import { blockAt } from '../../content/operations/block-at';
import { changeBlock } from '../../content/operations/change-block';
import type { EditProps } from '../../editor/canvas/edit-props';
import { placeAfter } from '../../editor/commands/add';
import { pasteBlocks } from '../../editor/commands/paste';
import { useBlockPath, useEditor } from '../../editor/context';
import { keyName } from '../../editor/keys';
import { isAtEdge, isOnEdgeLine } from '../../editor/richtext/caret';
import type { RichEditor } from '../../editor/richtext/types';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import type { Caret } from '../../editor/store/types';
import { cx } from '../../ui/cx';
import { insertRow, newTable, type Position, type Row, setCell, type Table } from './edit-operations';
import { type CellEvents, EditRow, fieldOf } from './EditRow';
import { EditTools } from './EditTools';
import { LOOKS } from './looks';
import { fillCells, rangeIn } from './paste-range';

/** Where an arrow key leads from the edge of a cell's text. */
function cellBeyond(
  { row, column }: Position,
  key: string,
  text: RichEditor,
  rtl: boolean,
): Position | false {
  if (key === 'arrowup') return isOnEdgeLine(text, 'start') && { row: row - 1, column };
  if (key === 'arrowdown') return isOnEdgeLine(text, 'end') && { row: row + 1, column };
  if (key !== 'arrowleft' && key !== 'arrowright') return false;
  const back = (key === 'arrowleft') !== rtl;
  return isAtEdge(text, back ? 'start' : 'end') && { row, column: column + (back ? -1 : 1) };
}

function caretIn(at: Position, offset = Infinity): Caret {
  return { anchor: { path: [], offset }, focus: { path: [], offset }, field: fieldOf(at) };
}

function tableOf(data: BlockData | undefined, blank: Table): Table {
  const stored = data?.table as Partial<Table> | undefined;
  return stored?.rows?.length ? (stored as Table) : { ...blank, ...stored, rows: blank.rows };
}

const withRow = (table: Table, row: Row | undefined): Table =>
  row && !table.rows.some(({ key }) => key === row.key) ? { ...table, rows: [...table.rows, row] } : table;

export function TableEdit(props: EditProps): ReactNode {
  const { data, selected, className, style } = props;
  const editor = useEditor();
  const { store } = editor;
  const path = useBlockPath();
  const [blank] = useState(newTable);
  const [caret, setCaret] = useState<Position>({ row: 0, column: 0 });
  // Tab in the last cell leads to a spare row, which becomes part of the table only once something is typed in it.
  const [spare, setSpare] = useState<Row>();
  const stored = tableOf(data, blank);
  const table = withRow(stored, spare);

  const { events, change } = useMemo(() => {
    const now = (): BlockData | undefined => blockAt(store.get(), path);
    const change = (next: Table, options: Parameters<typeof store.update>[1]): void =>
      store.update((page) => changeBlock(page, path, { ...now()!, table: next }), options);
    const events: CellEvents = {
      onFocus(at) {
        setCaret(at);
        if (at.row < tableOf(now(), blank).rows.length) setSpare(undefined);
      },
      onChange(at, value, typing) {
        setSpare(undefined);
        change(setCell(withRow(tableOf(now(), blank), spare), at, value), {
          group: typing ? `cell ${fieldOf(at)}` : undefined,
        });
      },
      onPaste(at, pasted) {
        const range = rangeIn(pasted);
        if (!range) return false;
        const pictures = { blocks: [], images: [], nodes: pasted.nodes.slice(1) };
        setSpare(undefined);
        const filled = fillCells(withRow(tableOf(now(), blank), spare), at, range);
        const last = { row: at.row + range.length - 1, column: at.column + range[0]!.length - 1 };
        change(filled, { focus: caretIn(last) });
        pasteBlocks(editor, placeAfter(editor, path), pictures);
        return true;
      },
      onKeyDown(at, event, text) {
        const shown = withRow(tableOf(now(), blank), spare);
        const { rows } = shown;
        const isLast = at.row === rows.length - 1 && at.column === rows[at.row]!.cells.length - 1;
        if (isLast && !spare && keyName(event) === 'tab') {
          event.preventDefault();
          setSpare(insertRow(shown, rows.length).rows.at(-1));
          return store.select(path, caretIn({ row: rows.length, column: 0 }));
        }
        const rtl = getComputedStyle(event.currentTarget).direction === 'rtl';
        let next = cellBeyond(at, keyName(event), text, rtl);
        if (!next) return;
        const forward = next.column > at.column;
        // Sideways, the caret runs on into the row before or after.
        if (next.column < 0) next = { row: at.row - 1, column: (rows[at.row - 1]?.cells.length ?? 0) - 1 };
        else if (forward && !rows[at.row]?.cells[next.column]) next = { row: at.row + 1, column: 0 };
        if (!rows[next.row]?.cells[next.column]) return;
        event.preventDefault();
        store.select(path, caretIn(next, forward ? 0 : Infinity));
      },
    };
    return { events, change };
  }, [editor, store, path, blank, spare]);

  const last = table.rows.length - 1;
  const at = {
    row: Math.min(caret.row, last),
    column: Math.min(caret.column, table.rows[0]!.cells.length - 1),
  };
  return (
    <div className={cx('block slateTable has-block-tools', className)} style={style}>
      <div className="table-scroll">
        <table
          className={cx('slate-table-block', ...LOOKS.filter((look) => table[look]))}
          data-hides-header={!!table.hideHeaders || undefined}
        >
          <tbody
            onBlur={({ currentTarget, relatedTarget }) =>
              document.hasFocus() && !currentTarget.contains(relatedTarget) && setSpare(undefined)
            }
          >
            {table.rows.map(({ key, cells }, row) => (
              <EditRow
                key={key ?? row}
                cells={cells}
                row={row}
                isLast={row === last}
                isAtHand={selected && (row === 0 || row === last || Math.abs(row - at.row) <= 1)}
                events={events}
              />
            ))}
          </tbody>
        </table>
      </div>
      {selected && (
        <EditTools table={table} at={at} onChange={(next, to) => change(next, { focus: caretIn(to) })} />
      )}
      <BlockSettings {...props} data={{ ...data, table: stored }} />
    </div>
  );
}
