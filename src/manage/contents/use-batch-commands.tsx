import { Copy, Scissors, Tags, TextCursorInput, Trash2, Workflow } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { lazyComponent } from '../../code-splitting/lazy';
import { useTranslate } from '../../i18n/translate';
import type { BatchProps } from '../parts/BatchDialog';
import { type Command, present } from '../parts/RowMenu';
import { useDialog } from '../parts/use-dialog';
import { clipboard } from './clipboard';
import DeleteDialog from './DeleteDialog';
import { RenameDialog } from './RenameDialog';
import { StateDialog } from './StateDialog';
import type { ItemRight } from './use-rights';

const TagsDialog = lazyComponent(() => import('./TagsDialog'));

/** What can be done to items. A command is offered if it `may` be used on one of them, and refusals for others are shown. */
export function useBatchCommands(
  onDone: (items: Summary[]) => void,
): [ReactNode, (items: Summary[], may: (right: ItemRight) => boolean) => Command[]] {
  const t = useTranslate();
  const [dialog, open] = useDialog();

  function commandsFor(items: Summary[], may: (right: ItemRight) => boolean): Command[] {
    const show = (Dialog: ComponentType<BatchProps>) => () =>
      open((close) => <Dialog items={items} onChanged={onDone} onClose={close} />);
    const hold = (action: 'cut' | 'copy') => () => {
      clipboard.set({ action, items: items.map((item) => ({ '@id': item['@id'], UID: item.UID })) });
      onDone(items);
    };
    return present([
      may('cut') && { label: t({ id: 'Cut' }), icon: Scissors, run: hold('cut') },
      may('copy') && { label: t({ id: 'Copy' }), icon: Copy, run: hold('copy') },
      may('rename') &&
        may('edit') && { label: t({ id: 'Rename' }), icon: TextCursorInput, run: show(RenameDialog) },
      may('edit') && { label: t({ id: 'Tags' }), icon: Tags, run: show(TagsDialog) },
      may('transition') && { label: t({ id: 'Change state' }), icon: Workflow, run: show(StateDialog) },
      may('delete') && { label: t({ id: 'Delete' }), icon: Trash2, run: show(DeleteDialog), danger: true },
    ]);
  }
  return [dialog, commandsFor];
}
