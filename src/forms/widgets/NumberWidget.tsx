import type { ReactNode } from 'react';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';

interface NumberWidgetProps extends CoreWidgetProps<number | string> {
  minimum?: number;
  maximum?: number;
  step?: number;
}

/** The digits that a JavaScript number is sure to keep. */
const EXACT_DIGITS = 15;

/** A longer fraction stays text, so that a Decimal field stores what was typed. */
function numberFrom(text: string, type: unknown): number | string | undefined {
  if (text === '') return undefined;
  return type === 'number' && text.replace(/\D/g, '').length > EXACT_DIGITS ? text : Number(text);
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
        onChange={({ target }) => onChange(id, numberFrom(target.value, type))}
      />
    </FieldWrapper>
  );
}
