import type { ReactNode } from 'react';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';

export function TextareaWidget(props: CoreWidgetProps<string>): ReactNode {
  const { id, value, onChange, isDisabled, placeholder } = props;
  return (
    <FieldWrapper {...props}>
      <textarea
        {...controlProps(props)}
        name={id}
        className="kit-input"
        rows={3}
        value={value ?? ''}
        disabled={isDisabled}
        placeholder={placeholder}
        onChange={({ target }) => onChange(id, target.value || undefined)}
      />
    </FieldWrapper>
  );
}
