import type { ReactNode } from 'react';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';

interface NumberWidgetProps extends CoreWidgetProps<number | string> {
  minimum?: number;
  maximum?: number;
  step?: number;
}

export function NumberWidget(props: NumberWidgetProps): ReactNode {
  const { id, value, onChange, isDisabled, placeholder, minimum, maximum, step, type } = props;
  return (
    <FieldWrapper {...props}>
      <input
        {...controlProps(props)}
        type="number"
        name={id}
        className="kit-input"
        min={minimum}
        max={maximum}
        step={step ?? (type === 'integer' ? 1 : 'any')}
        value={value ?? ''}
        disabled={isDisabled}
        placeholder={placeholder}
        onChange={({ target }) => onChange(id, target.value === '' ? undefined : Number(target.value))}
      />
    </FieldWrapper>
  );
}
