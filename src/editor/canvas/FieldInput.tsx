import { type ReactNode, useContext, useState } from 'react';
import { FieldErrorsContext, useEditor } from '../context';
import { useEditorState } from '../store/hooks';
import { LineInput, type LineInputProps } from './LineInput';

type FieldInputProps = Omit<LineInputProps, 'value' | 'onChange' | 'errors'> & { field: string };

/** Edits one of the page's own fields in place. Its error shows until it changes. */
export function FieldInput(props: FieldInputProps): ReactNode {
  const { page } = useEditor();
  const value = useEditorState(page, ({ data }) => String(data[props.field] ?? ''));
  const errors = useContext(FieldErrorsContext)[props.field];
  const [corrected, setCorrected] = useState<string[]>();
  return (
    <LineInput
      {...props}
      value={value}
      errors={errors === corrected ? undefined : errors}
      onChange={(text) => {
        setCorrected(errors);
        page.setField(props.field, text);
      }}
    />
  );
}
