import {
  FolderOpen,
  History,
  Languages,
  LayoutTemplate,
  Link2,
  Pencil,
  Signpost,
  Trash2,
  UsersRound,
  Zap,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { getParentUrl, joinPath, withQuery } from '../../api/urls';
import { useHistory } from '../../router/navigation-context';
import { useTranslate } from '../../i18n/translate';
import type { State } from '../../registry/types';
import { useAppSelector } from '../../store/hooks';
import { toast } from '../../ui/kit/toast';
import DeleteDialog from '../contents/DeleteDialog';
import { addableTypes, canEdit, canTranslate, hasAction } from '../gate/rights';
import { type Command, present } from '../parts/RowMenu';
import { typeIcon } from '../../forms/browser/type-icon';
import { useDialog } from '../parts/use-dialog';
import { LayoutDialog } from './LayoutDialog';
import { useWorkingCopy } from './use-working-copy';

export interface ItemCommands {
  edit?: Command;
  contents?: Command;
  remove?: Command;
  add: Command[];
  more: Command[];
  workingCopy: Command[];
  /** Whatever dialog a command has opened. */
  dialog: ReactNode;
}

const selectRights = (state: State) => ({
  edit: canEdit(state),
  change: hasAction('edit')(state),
  list: hasAction('folderContents')(state),
  history: hasAction('history')(state),
  share: hasAction('local_roles')(state),
  alias: hasAction('redirection')(state),
  rules: hasAction('contentrules')(state),
  remove: hasAction('delete')(state),
  translate: canTranslate(state),
});

/** What the backend lets this user do with the item on show. */
export function useItemCommands(): ItemCommands {
  const t = useTranslate();
  const history = useHistory();
  const item = useAppSelector((state) => state.content.data);
  const may = useAppSelector(selectRights, shallowEqual);
  const types = useAppSelector(addableTypes, shallowEqual);
  const workingCopy = useWorkingCopy();
  const [dialog, open] = useDialog();
  if (!item) return { add: [], more: [], workingCopy: [], dialog };

  const path = item['@id'];
  const at = (screen: string): string => joinPath(path, screen);
  const folder = item.is_folderish === false ? getParentUrl(path) : path;

  function onDeleted(): void {
    toast.success(t({ id: 'Deleted' }));
    history.replace(getParentUrl(path));
  }
  const askToDelete = (): void =>
    open((close) => <DeleteDialog items={[item]} onChanged={onDeleted} onClose={close} />);
  const chooseLayout = (): void => open((close) => <LayoutDialog item={item} onClose={close} />);

  return {
    edit: may.edit ? { label: t({ id: 'Edit' }), icon: Pencil, href: at('edit') } : undefined,
    contents: may.list
      ? { label: t({ id: 'Contents' }), icon: FolderOpen, href: joinPath(folder, 'contents') }
      : undefined,
    remove: may.remove
      ? { label: t({ id: 'Delete' }), icon: Trash2, danger: true, run: askToDelete }
      : undefined,
    add: types.map(({ id, title }) => ({
      label: title,
      icon: typeIcon(id),
      href: withQuery(at('add'), { type: id }),
    })),
    more: present([
      may.history && { label: t({ id: 'History' }), icon: History, href: at('historyview') },
      may.share && { label: t({ id: 'Sharing' }), icon: UsersRound, href: at('sharing') },
      may.translate && { label: t({ id: 'Translations' }), icon: Languages, href: at('manage-translations') },
      may.change && { label: t({ id: 'Display' }), icon: LayoutTemplate, run: chooseLayout },
      may.alias && { label: t({ id: 'URL aliases' }), icon: Signpost, href: at('aliases') },
      may.edit &&
        path !== '/' && { label: t({ id: 'Links to this item' }), icon: Link2, href: at('links-to-item') },
      may.rules && { label: t({ id: 'Content rules' }), icon: Zap, href: at('rules') },
    ]),
    workingCopy,
    dialog,
  };
}
