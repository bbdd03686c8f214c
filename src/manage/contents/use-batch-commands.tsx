import { Copy, Scissors, Tags, TextCursorInput, Trash2, Workflow } from 'lucide-react';
import type { ComponentType, ReactNode } from 'react';
import type { Summary } from '../../api/types';
import { lazyComponent } from '../../code-splitting/lazy';
import { useTranslate } from '../../i18n/translate';
import type { BatchProps } from '../parts/BatchDialog';
import type { Command } from '../parts/RowMenu';
import { useDialog } from '../parts/use-dialog';
import { clipboard } from './clipboard';
import DeleteDialog from './DeleteDialog';
import { RenameDialog } from './RenameDialog';
import { StateDialog } from './StateDialog';

const TagsDialog = lazyComponent(() => import('./TagsDialog'));

/** What can be done to items. Rights differ from item to item, so the backend decides, and its refusals are shown. */
export function useBatchCommands(
  onDone: (items: Summary[]) => void,
): [ReactNode, (items: Summary[]) => Command[]] {
  const t = useTranslate();
  const [dialog, open] = useDialog();

  function commandsFor(items: Summary[]): Command[] {
    const show = (Dialog: ComponentType<BatchProps>) => () =>
      open((close) => <Dialog items={items} onChanged={onDone} onClose={close} />);
    const hold = (action: 'cut' | 'copy') => () => {
      clipboard.set({ action, items: items.map((item) => ({ '@id': item['@id'], UID: item.UID })) });
      onDone(items);
    };
    return [
      { label: t({ id: 'Cut' }), icon: Scissors, run: hold('cut') },
      { label: t({ id: 'Copy' }), icon: Copy, run: hold('copy') },
      { label: t({ id: 'Rename' }), icon: TextCursorInput, run: show(RenameDialog) },
      { label: t({ id: 'Tags' }), icon: Tags, run: show(TagsDialog) },
      { label: t({ id: 'Change state' }), icon: Workflow, run: show(StateDialog) },
      { label: t({ id: 'Delete' }), icon: Trash2, run: show(DeleteDialog), danger: true },
    ];
  }
  return [dialog, commandsFor];
}
