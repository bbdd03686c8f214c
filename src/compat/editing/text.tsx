import type { ElementType, KeyboardEvent, MouseEvent, ReactNode } from 'react';
import { LineInput } from '../../editor/canvas/LineInput';
import { RichTextEditor, type RichTextEditorProps } from '../../editor/richtext/RichTextEditor';
import type { RichEditor } from '../../editor/richtext/types';
import { useTranslate } from '../../i18n/translate';
import type { BlockEditProps, IconSource } from '../../registry/types';
import { Icon } from '../components/Icon';
import { handleKeyDetached } from '../slate/keys';
import { serializeNodesToText } from '../slate/render';

interface SlateEditorProps extends Omit<RichTextEditorProps, 'onKeyDown'> {
  slateSettings?: { toolbarButtons?: string[] };
  onKeyDown?(args: { editor: RichEditor; event: KeyboardEvent }): unknown;
}

export function SlateEditor(props: SlateEditorProps): ReactNode {
  const { value, onChange, placeholder, readOnly, selected, extensions, slateSettings, onKeyDown } = props;
  const t = useTranslate();
  return (
    <RichTextEditor
      {...{ value, onChange, readOnly, selected, extensions }}
      placeholder={placeholder ?? t({ id: 'Text' })}
      toolbarButtons={slateSettings?.toolbarButtons}
      blockProps={props}
      onKeyDown={(event, editor) => onKeyDown?.({ editor, event })}
    />
  );
}

/** Edits a block's `value` as one text, which Enter does not split into blocks. */
export function DetachedTextBlockEditor(props: BlockEditProps): ReactNode {
  const { block, data, onChangeBlock } = props;
  return (
    <SlateEditor
      {...props}
      value={data.value}
      placeholder={data.placeholder as string | undefined}
      onChange={(value) => onChangeBlock(block, { ...data, value, plaintext: serializeNodesToText(value) })}
      onKeyDown={handleKeyDetached}
    />
  );
}

interface TextLineEditProps extends BlockEditProps {
  /** The key of the block's data that it edits. Without one, it edits the page's `fieldName`. */
  fieldDataName?: string;
  fieldName?: string;
  renderTag?: ElementType;
  renderClassName?: string;
  placeholder?: string;
}

export function TextLineEdit(props: TextLineEditProps): ReactNode {
  const { block, data, fieldDataName, fieldName = 'title', renderTag = 'h1' } = props;
  const t = useTranslate();
  const label = props.placeholder ?? t({ id: 'Title' });
  const value = fieldDataName ? data[fieldDataName] : (props.metadata ?? props.properties)[fieldName];
  return (
    <LineInput
      as={renderTag}
      className={props.renderClassName ?? 'documentFirstHeading'}
      label={label}
      placeholder={label}
      value={String(value ?? '')}
      onChange={(text) =>
        fieldDataName
          ? props.onChangeBlock(block, { ...data, [fieldDataName]: text })
          : props.onChangeField(fieldName, text)
      }
    />
  );
}

export interface ToolbarButtonProps {
  title?: string;
  icon?: IconSource;
  active?: boolean;
  onMouseDown?(event: MouseEvent): void;
  onClick?(event: MouseEvent): void;
}

/** Add-ons act on `onMouseDown`. It is called on the click, so that the keyboard can press the button too. */
export function ToolbarButton({ title, icon, active, onMouseDown, onClick }: ToolbarButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="text-tool"
      title={title}
      aria-label={title}
      aria-pressed={active}
      onMouseDown={(event) => event.preventDefault()}
      onClick={onMouseDown ?? onClick}
    >
      <Icon name={icon} size={22} />
    </button>
  );
}
