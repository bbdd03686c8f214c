import { LayoutTemplate, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { shallowEqual } from 'react-redux';
import { getParentUrl, joinPath, withQuery } from '../../api/urls';
import { backendWord } from '../../i18n/backend-words';
import { useHistory } from '../../router/navigation-context';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import DeleteDialog from '../contents/DeleteDialog';
import { addableTypes, hasAction } from '../gate/rights';
import { type Command, present } from '../parts/RowMenu';
import { typeIcon } from '../../forms/browser/type-icon';
import { useDialog } from '../parts/use-dialog';
import { LayoutDialog } from './LayoutDialog';
import { useScreenCommands } from './use-screen-commands';
import { useWorkingCopy } from './use-working-copy';

export interface ItemCommands {
  remove?: Command;
  add: Command[];
  more: Command[];
  workingCopy: Command[];
  /** Whatever dialog a command has opened. */
  dialog: ReactNode;
}

/** What the backend lets this user do with the item on show. */
export function useItemCommands(): ItemCommands {
  const t = useTranslate();
  const locale = useAppSelector((state) => state.intl.locale);
  const history = useHistory();
  const item = useAppSelector((state) => state.content.data);
  const mayChange = useAppSelector(hasAction('edit'));
  const mayRemove = useAppSelector(hasAction('delete'));
  const screens = useScreenCommands('more');
  const types = useAppSelector(addableTypes, shallowEqual);
  const workingCopy = useWorkingCopy();
  const [dialog, open] = useDialog();
  if (!item) return { add: [], more: [], workingCopy: [], dialog };

  const path = item['@id'];

  const onDeleted = (): void => history.replace(getParentUrl(path));
  const onRestored = ([address = path]: string[]): void => history.push(address);
  const askToDelete = (): void =>
    open((close) => (
      <DeleteDialog items={[item]} onChanged={onDeleted} onRestored={onRestored} onClose={close} />
    ));
  const chooseLayout = (): void => open((close) => <LayoutDialog item={item} onClose={close} />);

  return {
    remove: mayRemove
      ? { label: t({ id: 'Delete' }), icon: Trash2, danger: true, run: askToDelete }
      : undefined,
    add: types.map(({ id, title }) => ({
      label: backendWord(title, locale),
      icon: typeIcon(id),
      href: withQuery(joinPath(path, 'add'), { type: id }),
    })),
    more: present([
      ...screens,
      mayChange && { label: t({ id: 'Display' }), icon: LayoutTemplate, run: chooseLayout },
    ]),
    workingCopy,
    dialog,
  };
}
