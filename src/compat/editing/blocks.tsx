import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { BlockData } from '../../api/types';
import { getBaseUrl } from '../../api/urls';
import { useAppLocation } from '../../router/navigation-context';
import { BlockEditor } from '../../editor/BlockEditor';
import { BlockChooser as Chooser, type BlockChooserProps } from '../../editor/chooser/BlockChooser';
import { schemaWith } from '../../editor/schema/build';
import { BlockDataForm as Settings, type BlockDataFormProps } from '../../editor/sidebar/BlockDataForm';
import { createEditorStore } from '../../editor/store/store';
import type { FormProps } from '../forms/Form';
import { errorsOf, FormHeader, InlineForm, type InlineFormProps } from '../forms/InlineForm';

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
      <BlockEditor store={store} pathname={getBaseUrl(useAppLocation().pathname)} />
    </div>
  );
}
