import { Ellipsis, Eye, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { joinPath } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { IconButton } from '../../ui/kit/IconButton';
import { Menu } from '../../ui/kit/Menu';
import { type MaybeCommands, menuItems } from '../parts/RowMenu';
import { type ItemRight, useRights } from './use-rights';

export interface ItemMenuProps {
  item: Summary;
  /** The commands after View and Edit. */
  commands(may: (right: ItemRight) => boolean): MaybeCommands;
}

/** Rendered only while the menu is open, so that rights are asked for one row and not for all. */
function Entries({ item, commands }: ItemMenuProps): ReactNode {
  const t = useTranslate();
  const may = useRights([item]);
  return menuItems([
    { label: t({ id: 'View' }), icon: Eye, href: item['@id'] },
    may('edit') && { label: t({ id: 'Edit' }), icon: Pencil, href: joinPath(item['@id'], 'edit') },
    ...commands(may),
  ]);
}

/** A row's menu, with what the user may do to its item. */
export function ItemMenu(props: ItemMenuProps): ReactNode {
  const t = useTranslate();
  const label = t({ id: 'Actions for {name}' }, { name: props.item.title });
  return (
    <Menu trigger={<IconButton size="small" icon={Ellipsis} label={label} />} placement="bottom end">
      <Entries {...props} />
    </Menu>
  );
}
