import type { ReactNode } from 'react';
import { FieldWrapper } from '../../forms/FieldWrapper';
import type { WidgetProps } from '../../registry/types';
import { TextField } from './TextField';

/** Rich text that is stored as Slate JSON. */
export function SlateWidget(props: WidgetProps): ReactNode {
  return (
    <FieldWrapper {...props}>
      <TextField field={props} value={props.value} onChange={(value) => props.onChange(props.id, value)} />
    </FieldWrapper>
  );
}
