import { Eye, ListChecks, Redo2, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { shortcutLabel } from '../../editor/keys';
import { useEditorState } from '../../editor/store/hooks';
import { useTranslate } from '../../i18n/translate';
import { IconButton } from '../../ui/kit/IconButton';
import { ChecksDialog } from './checks/ChecksDialog';
import { unsavedItem } from './preview/unsaved-item';
import { PreviewDialog } from './preview/PreviewDialog';
import type { EditSession } from './session';

/** Undo, redo, preview and checks. */
export function EditTools({ session }: { session: EditSession }): ReactNode {
  const { store } = session;
  const t = useTranslate();
  const canUndo = useEditorState(store, store.canUndo);
  const canRedo = useEditorState(store, store.canRedo);
  const [open, setOpen] = useState<{ tool: 'preview' | 'checks'; item: ReturnType<typeof unsavedItem> }>();
  const show = (tool: 'preview' | 'checks') => (): void => setOpen({ tool, item: unsavedItem(session) });
  const close = (): void => setOpen(undefined);

  function reveal(path: string[]): void {
    close();
    // A closing dialog gives the focus back in the next frame, and would take it from the block.
    requestAnimationFrame(() =>
      requestAnimationFrame(() => {
        store.select(path, 'block');
        store.showTab('block');
      }),
    );
  }

  return (
    <>
      <IconButton
        icon={Undo2}
        label={t({ id: 'Undo' })}
        shortcut={shortcutLabel('Mod+Z')}
        isDisabled={!canUndo}
        onPress={store.undo}
      />
      <IconButton
        icon={Redo2}
        label={t({ id: 'Redo' })}
        shortcut={shortcutLabel('Mod+Shift+Z')}
        isDisabled={!canRedo}
        onPress={store.redo}
      />
      <IconButton icon={Eye} label={t({ id: 'Preview' })} onPress={show('preview')} />
      <IconButton icon={ListChecks} label={t({ id: 'Checks' })} onPress={show('checks')} />
      {open?.tool === 'preview' && <PreviewDialog item={open.item} onClose={close} />}
      {open?.tool === 'checks' && <ChecksDialog item={open.item} onShow={reveal} onClose={close} />}
    </>
  );
}
