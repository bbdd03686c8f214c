import {
  ArrowDown,
  ArrowUp,
  ClipboardPaste,
  Copy,
  CopyPlus,
  type LucideIcon,
  Scissors,
  SlidersHorizontal,
  Trash2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem, MenuSection, MenuSeparator } from '../../ui/kit/Menu';
import { placeAt } from '../commands/add';
import { canDuplicate, duplicate, entriesOf, moveBy, remove, stepPlace } from '../commands/arrange';
import { copyBlocks, keptBlocks } from '../commands/copy';
import { openSettings } from '../commands/navigate';
import { pasteBlocks } from '../commands/paste';
import { removable } from '../commands/rules';
import type { EditorHandle } from '../context';
import { shortcutLabel } from '../keys';
import type { BlockSelection } from '../store/types';
import { TEXT_STYLES, turnInto } from '../text-block/styles';

interface BlockMenuItemsProps {
  editor: EditorHandle;
  selection: BlockSelection;
  run(command: () => void): void;
}

export function BlockMenuItems({ editor, selection, run }: BlockMenuItemsProps): ReactNode {
  const { t } = editor;
  const entries = entriesOf(editor, selection);
  const last = [...selection.parent, entries.at(-1)?.[0] ?? ''];
  const canRemove = removable(editor, selection.parent, entries).length > 0;
  const kept = keptBlocks();
  const paste = (): void =>
    void pasteBlocks(editor, placeAt(editor, last), { blocks: kept, nodes: [], images: [] });

  const item = (
    icon: LucideIcon,
    label: string,
    shortcut: string,
    command: () => void,
    possible: unknown = true,
  ): ReactNode => (
    <MenuItem
      icon={icon}
      shortcut={shortcutLabel(shortcut)}
      isDisabled={!possible}
      danger={icon === Trash2}
      onAction={() => run(command)}
    >
      {label}
    </MenuItem>
  );

  return (
    <>
      {entries.every(([, data]) => data['@type'] === 'slate' && !data.readOnly) && (
        <>
          <MenuSection aria-label={t({ id: 'Turn into' })} className="block-menu-styles">
            {Object.entries(TEXT_STYLES).map(([type, { icon, title }]) => (
              <MenuItem key={type} icon={icon} onAction={() => run(() => turnInto(editor, selection, type))}>
                {t({ id: title })}
              </MenuItem>
            ))}
          </MenuSection>
          <MenuSeparator />
        </>
      )}
      {item(
        SlidersHorizontal,
        t({ id: 'Settings' }),
        'Alt+↵',
        () => openSettings(editor),
        entries.length === 1,
      )}
      {item(
        ArrowUp,
        t({ id: 'Move up' }),
        'Alt+Shift+↑',
        () => moveBy(editor, selection, -1, 'block'),
        !!stepPlace(editor, selection, -1),
      )}
      {item(
        ArrowDown,
        t({ id: 'Move down' }),
        'Alt+Shift+↓',
        () => moveBy(editor, selection, 1, 'block'),
        !!stepPlace(editor, selection, 1),
      )}
      <MenuSeparator />
      {item(
        CopyPlus,
        t({ id: 'Duplicate' }),
        'Mod+D',
        () => duplicate(editor, selection),
        canDuplicate(editor, selection),
      )}
      {item(Copy, t({ id: 'Copy' }), 'Mod+C', () => copyBlocks(editor, selection, 'copy'))}
      {item(Scissors, t({ id: 'Cut' }), 'Mod+X', () => copyBlocks(editor, selection, 'cut'), canRemove)}
      {item(ClipboardPaste, t({ id: 'Paste' }), 'Mod+V', paste, kept.length)}
      <MenuSeparator />
      {item(Trash2, t({ id: 'Delete' }), '⌫', () => remove(editor, selection), canRemove)}
    </>
  );
}
