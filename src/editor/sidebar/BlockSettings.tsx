import { type ReactNode, useContext, useLayoutEffect, useRef } from 'react';
import type { BlockData } from '../../api/types';
import { blockConfigOf } from '../../content/load-blocks';
import { blockAt } from '../../content/operations/block-at';
import { changeBlock } from '../../content/operations/change-block';
import type { BlockPath } from '../../content/operations/containers';
import type { EditProps } from '../canvas/edit-props';
import { BlockPathContext, EditorContext } from '../context';
import { currentPlace, withLateChange } from '../late-change';
import { schemaOf } from '../schema/enhance';
import { BlockDataForm } from './BlockDataForm';
import { SidebarPortal } from './SidebarPortal';

type BlockSettingsProps = EditProps & {
  /** More for the schema's function. */
  schemaArgs?: Record<string, unknown>;
};

type SettingsFormProps = BlockSettingsProps & { blockPath: BlockPath | null };

function SettingsForm({
  schemaArgs,
  blockPath,
  onChangeField: _pageField,
  ...props
}: SettingsFormProps): ReactNode {
  const { data, blocksConfig } = props;
  const store = useContext(EditorContext)?.store;
  const isOpen = useRef(false);
  useLayoutEffect(() => {
    isOpen.current = true;
    return () => void (isOpen.current = false);
  }, []);

  // An upload in these settings can end after they have closed.
  function onChangeBlock(id: string, next: BlockData): void {
    const place =
      !isOpen.current && id === blockPath?.at(-1) && store && currentPlace(store.get(), blockPath);
    const now = place && blockAt(store.get(), place);
    if (now) store.update((page) => changeBlock(page, place, withLateChange(now, data, next)));
    else props.onChangeBlock(id, next);
  }

  const args = { ...props, ...schemaArgs, formData: data, props };
  return (
    <BlockDataForm
      {...props}
      formData={data}
      onChangeBlock={onChangeBlock}
      schema={schemaOf(blockConfigOf(data['@type'], blocksConfig), args)}
    />
  );
}

/** The form for a block's registered schema, in the sidebar. Give it the edit side's props. */
export function BlockSettings(props: BlockSettingsProps): ReactNode {
  // The sidebar is outside any block, so the path is read here.
  const blockPath = useContext(BlockPathContext);
  return props.selected ? (
    <SidebarPortal selected>
      <SettingsForm {...props} blockPath={blockPath} />
    </SidebarPortal>
  ) : null;
}
