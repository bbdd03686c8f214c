import { BetweenHorizontalEnd, BetweenVerticalEnd, ChevronDown, type LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { Menu, MenuItem } from '../../ui/kit/Menu';
import {
  insertColumn,
  insertRow,
  type Position,
  removeColumn,
  removeRow,
  type Table,
} from './edit-operations';

type Command = [label: string, run: () => void, isDisabled?: boolean];

function ToolMenu({
  icon,
  label,
  commands,
}: {
  icon: LucideIcon;
  label: string;
  commands: Command[];
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const trigger = (
    <Button variant="quiet" size="small" icon={icon}>
      {label}
      <ChevronDown aria-hidden />
    </Button>
  );
  return (
    <Menu trigger={trigger} isOpen={isOpen} onOpenChange={setOpen}>
      {commands.map(([text, run, isDisabled]) => (
        <MenuItem
          key={text}
          isDisabled={isDisabled}
          onAction={() => {
            // An open menu holds on to focus, which belongs in a cell.
            flushSync(() => setOpen(false));
            run();
          }}
        >
          {text}
        </MenuItem>
      ))}
    </Menu>
  );
}

interface EditToolsProps {
  table: Table;
  /** The cell that last had the caret. */
  at: Position;
  onChange(table: Table, caret: Position): void;
}

export function EditTools({ table, at: { row, column }, onChange }: EditToolsProps): ReactNode {
  const t = useTranslate();
  const [height, width] = [table.rows.length, table.rows[0]?.cells.length ?? 0];
  const addRow = (at: number) => () => onChange(insertRow(table, at), { row: at, column });
  const addColumn = (at: number) => () => onChange(insertColumn(table, at), { row, column: at });
  const rows: Command[] = [
    [t({ id: 'Insert row above' }), addRow(row)],
    [t({ id: 'Insert row below' }), addRow(row + 1)],
    [
      t({ id: 'Delete row' }),
      () => onChange(removeRow(table, row), { row: Math.max(0, row - 1), column }),
      height < 2,
    ],
  ];
  const columns: Command[] = [
    [t({ id: 'Insert column before' }), addColumn(column)],
    [t({ id: 'Insert column after' }), addColumn(column + 1)],
    [
      t({ id: 'Delete column' }),
      () => onChange(removeColumn(table, column), { row, column: Math.max(0, column - 1) }),
      width < 2,
    ],
  ];
  return (
    <div className="block-tools">
      <ToolMenu icon={BetweenHorizontalEnd} label={t({ id: 'Row' })} commands={rows} />
      <ToolMenu icon={BetweenVerticalEnd} label={t({ id: 'Column' })} commands={columns} />
    </div>
  );
}
