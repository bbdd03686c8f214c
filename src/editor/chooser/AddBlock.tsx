import { type ReactElement, type ReactNode, useState } from 'react';
import { flushSync } from 'react-dom';
import { Popover } from '../../ui/kit/Popover';
import { addBlock, type Place } from '../commands/add';
import { useEditor } from '../context';
import { BlockChooser } from './BlockChooser';

interface AddBlockProps {
  /** Where the chosen block goes. */
  place(): Place;
  onOpen?(): void;
  /** The button. */
  children: ReactElement;
}

/** Makes a button open the chooser. */
export function AddBlock({ place, onOpen, children }: AddBlockProps): ReactNode {
  const editor = useEditor();
  const { t } = editor;
  const [isOpen, setOpen] = useState(false);
  return (
    <Popover
      label={t({ id: 'Add block' })}
      className="block-chooser-popover"
      placement="bottom start"
      trigger={children}
      isOpen={isOpen}
      onOpenChange={(open) => {
        if (open) onOpen?.();
        setOpen(open);
      }}
    >
      {isOpen && (
        <BlockChooser
          parent={place().parent}
          onChoose={(data) => {
            // An open popover holds on to focus, which belongs in the new block.
            flushSync(() => setOpen(false));
            addBlock(editor, place(), data);
          }}
        />
      )}
    </Popover>
  );
}
