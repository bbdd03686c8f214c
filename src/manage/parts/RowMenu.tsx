import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import type { TableColumn } from '../../ui/kit/DataTable';
import { IconButton } from '../../ui/kit/IconButton';
import { Menu, MenuItem } from '../../ui/kit/Menu';

/** Something that a user can do: follow `href`, or `run`. */
export interface Command {
  label: string;
  icon: LucideIcon;
  href?: string;
  run?(): unknown;
  danger?: boolean;
}

/** A list in which a condition may stand in for a command. */
export type MaybeCommands = Array<Command | false | null | undefined>;

export const present = (commands: MaybeCommands): Command[] => commands.filter((command) => !!command);

export function menuItems(commands: MaybeCommands): ReactNode {
  return present(commands).map(({ label, run, ...item }) => (
    <MenuItem key={label + item.href} {...item} onAction={run && (() => void run())}>
      {label}
    </MenuItem>
  ));
}

export function RowMenu({ name, commands }: { name: string; commands: MaybeCommands }): ReactNode {
  const t = useTranslate();
  if (present(commands).length === 0) return null;
  const trigger = (
    <IconButton size="small" icon={Ellipsis} label={t({ id: 'Actions for {name}' }, { name })} />
  );
  return (
    <Menu trigger={trigger} placement="bottom end">
      {menuItems(commands)}
    </Menu>
  );
}

/** The last column of a table, for each row's menu or button. */
export function actionsColumn<Row>(title: string, cell: (row: Row) => ReactNode): TableColumn<Row> {
  return { id: 'actions', title, hideTitle: true, align: 'end', cell };
}
