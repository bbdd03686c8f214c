import { type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { withBlockDefaults } from '../../content/block-defaults';
import { isFromEditingModule } from '../../content/define-block';
import { blockConfigOf } from '../../content/load-blocks';
import type { EditSideProps } from '../../editor/canvas/edit-props';
import { indexOf } from '../../editor/commands/add';
import { useEditor } from '../../editor/context';
import { usePrivateData } from './use-private-data';

/**
 * Edit sides that were written for Volto, or put straight into the registry, may change their `data` in place and
 * count on a current `index`. Both cost time on every keystroke, so only they pay for it.
 */
function TolerantHost({ Edit, blockPath, stored, props }: EditSideProps): ReactNode {
  const editor = useEditor();
  const readIndex = (): number => indexOf(editor, blockPath);
  const index = useSyncExternalStore(editor.store.subscribe, readIndex, readIndex);
  const { id, type, blocksConfig, intl } = props;
  const [own, onChangeBlock] = usePrivateData(id, stored, props.onChangeBlock);
  const block = blockConfigOf(type, blocksConfig);
  const data = useMemo(() => (block ? withBlockDefaults(own, block, intl) : own), [own, block, intl]);
  return <Edit {...props} data={data} index={index} onChangeBlock={onChangeBlock} />;
}

export function EditSide(side: EditSideProps): ReactNode {
  return isFromEditingModule(side.Edit) ? <side.Edit {...side.props} /> : <TolerantHost {...side} />;
}
