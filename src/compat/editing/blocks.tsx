import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { BlockData } from '../../api/types';
import { getBaseUrl } from '../../api/urls';
import { useAppLocation } from '../../router/navigation-context';
import { BlockEditor } from '../../editor/BlockEditor';
import { BlockChooser as Chooser, type BlockChooserProps } from '../../editor/chooser/BlockChooser';
import { BlockDataForm as Settings, type BlockDataFormProps } from '../../editor/sidebar/BlockDataForm';
import { createEditorStore } from '../../editor/store/store';
import type { FormProps } from '../forms/Form';

interface Extras {
  actionButton?: ReactNode;
  footer?: ReactNode;
}

export function BlockDataForm({ actionButton, footer, ...props }: BlockDataFormProps & Extras): ReactNode {
  return (
    <>
      <Settings {...props} />
      {actionButton}
      {footer}
    </>
  );
}

interface ChooserProps extends Pick<BlockChooserProps, 'allowedBlocks' | 'blocksConfig'> {
  currentBlock: string;
  onInsertBlock?(id: string, data: BlockData): void;
  onMutateBlock?(id: string, data: BlockData): void;
}

export function BlockChooser({
  currentBlock,
  onInsertBlock,
  onMutateBlock,
  ...rules
}: ChooserProps): ReactNode {
  return <Chooser {...rules} onChoose={(data) => (onInsertBlock ?? onMutateBlock)?.(currentBlock, data)} />;
}

/** A `Form` with `visual`: a whole block editor, for blocks that are stored somewhere else than on a page. */
export function EditorForm({ formData = {}, onChangeFormData }: FormProps): ReactNode {
  const [store] = useState(() => createEditorStore(formData));
  const report = useEffectEvent(() => onChangeFormData?.(store.get()));
  useEffect(() => {
    let reported = store.get();
    return store.subscribe(() => {
      if (store.get() !== reported) report();
      reported = store.get();
    });
  }, [store]);
  return (
    <div className="volto-embedded-editor">
      <BlockEditor store={store} pathname={getBaseUrl(useAppLocation().pathname)} />
    </div>
  );
}
