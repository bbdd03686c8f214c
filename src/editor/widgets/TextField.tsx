import type { ReactNode } from 'react';
import { controlProps, type FieldWrapperProps } from '../../forms/FieldWrapper';
import { BlockPathContext } from '../context';
import { RichTextEditor, type RichTextEditorProps } from '../richtext/RichTextEditor';

type TextFieldProps = Pick<RichTextEditorProps, 'value' | 'onChange'> & {
  field: FieldWrapperProps & { isDisabled?: boolean; placeholder?: unknown };
};

/** The rich text editor as the control of a form's field. */
export function TextField({ field, value, onChange }: TextFieldProps): ReactNode {
  return (
    <BlockPathContext value={null}>
      <div className="richtext-field">
        <RichTextEditor
          value={value}
          onChange={onChange}
          label={typeof field.title === 'string' ? field.title : undefined}
          placeholder={field.placeholder as string | undefined}
          readOnly={field.isDisabled}
          attributes={controlProps(field)}
          fixedToolbar
        />
      </div>
    </BlockPathContext>
  );
}
