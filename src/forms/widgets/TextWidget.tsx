import type { ComponentProps, ReactNode } from 'react';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';

export interface TextWidgetProps extends CoreWidgetProps<string> {
  /** Attributes of the input, such as its type. */
  input?: ComponentProps<'input'>;
  autoComplete?: string;
  /** Buttons beside the input. */
  after?: ReactNode;
}

export function TextWidget(props: TextWidgetProps): ReactNode {
  const { id, value, onChange, onBlur, isDisabled, placeholder, autoComplete, input, after } = props;
  return (
    <FieldWrapper {...props}>
      <div className="form-line">
        <input
          {...controlProps(props)}
          name={id}
          className="kit-input"
          value={value ?? ''}
          disabled={isDisabled}
          placeholder={placeholder}
          autoComplete={autoComplete}
          onChange={({ target }) => onChange(id, target.value || undefined)}
          onBlur={({ target }) => onBlur?.(id, target.value || undefined)}
          {...input}
        />
        {after}
      </div>
    </FieldWrapper>
  );
}

export function TimeWidget(props: TextWidgetProps): ReactNode {
  return <TextWidget {...props} input={{ type: 'time' }} />;
}
