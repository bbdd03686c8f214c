import { isValidElement, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { BlockData } from '../../api/types';
import { getBaseUrl } from '../../api/urls';
import { useAppLocation } from '../../router/navigation-context';
import { BlockEditor } from '../../editor/BlockEditor';
import { BlocksForm as BlockList, type BlocksFormProps } from '../../editor/canvas/BlocksForm';
import { BlockChooser as Chooser, type BlockChooserProps } from '../../editor/chooser/BlockChooser';
import { schemaWith } from '../../editor/schema/build';
import { BlockDataForm as Settings, type BlockDataFormProps } from '../../editor/sidebar/BlockDataForm';
import { createEditorStore } from '../../editor/store/store';
import type { FormProps } from '../forms/Form';
import { errorsOf, FormHeader, InlineForm, type InlineFormProps } from '../forms/InlineForm';
import { EmbeddedEditorContext } from './FormStateBridge';

type SettingsProps = InlineFormProps & Partial<BlockDataFormProps> & { applySchemaEnhancers?: boolean };

/** Containers also use it for their parts, such as a column, which have neither a type nor an id. */
export function BlockDataForm(props: SettingsProps): ReactNode {
  const {
    block = '',
    schema = schemaWith({}),
    headerActions,
    description,
    applySchemaEnhancers = true,
  } = props;
  if (!applySchemaEnhancers) return <InlineForm {...props} />;
  const hasHeader = !!(headerActions || description);
  return (
    <div className="volto-inline-form">
      {hasHeader && <FormHeader {...props} />}
      <Settings
        {...props}
        {...{ block, schema }}
        title={hasHeader ? undefined : props.title}
        formData={props.formData ?? ({} as BlockData)}
        blocksConfig={props.blocksConfig ?? undefined}
        errors={errorsOf(props)}
      />
      {props.actionButton}
      {props.footer}
    </div>
  );
}

interface ListProps extends BlocksFormProps {
  /** Puts the container's own frame around a block. */
  children?: ReactNode | ((drag: object, block: ReactNode, blockProps: object) => ReactNode);
}

const NO_DRAGGING = { draggableProps: {}, dragHandleProps: {} };

/** Portico frames each block itself. Of the container's frame it keeps the buttons that are not Portico's too. */
function ExtraControls({ children: frame, ...props }: ListProps): ReactNode {
  const block = props.selectedBlock ?? '';
  const data = props.properties.blocks?.[block];
  if (typeof frame !== 'function' || !data) return null;
  const index = props.properties.blocks_layout?.items?.indexOf(block);
  const blockProps = { ...props, block, id: block, data, index, type: data['@type'], selected: true };
  const element = frame({ draginfo: NO_DRAGGING, child: data, childId: block, index }, null, blockProps);
  const controls = isValidElement<{ extraControls?: ReactNode }>(element) && element.props.extraControls;
  return controls && <div className="volto-extra-controls">{controls}</div>;
}

export function BlocksForm(props: ListProps): ReactNode {
  return (
    <>
      <BlockList
        {...props}
        allowedBlocks={props.allowedBlocks ?? undefined}
        blocksConfig={props.blocksConfig ?? undefined}
      />
      <ExtraControls {...props} />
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
export function EditorForm({ formData, onChangeFormData }: FormProps): ReactNode {
  const [store] = useState(() => createEditorStore(formData ?? {}));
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
      <EmbeddedEditorContext value>
        <BlockEditor store={store} pathname={getBaseUrl(useAppLocation().pathname)} />
      </EmbeddedEditorContext>
    </div>
  );
}
