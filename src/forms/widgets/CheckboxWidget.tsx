import './widgets.css';
import type { ReactNode } from 'react';
import { Checkbox } from '../../ui/kit/Checkbox';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';

export function CheckboxWidget(props: CoreWidgetProps<boolean>): ReactNode {
  const { id, title, value, onChange, isDisabled } = props;
  const control = controlProps(props);
  return (
    <FieldWrapper {...props} noLabel className="form-checkbox">
      <Checkbox
        id={control.id}
        name={id}
        aria-describedby={control['aria-describedby']}
        isInvalid={control['aria-invalid']}
        isDisabled={isDisabled}
        isSelected={!!value}
        onChange={(checked) => onChange(id, checked)}
      >
        {title}
      </Checkbox>
    </FieldWrapper>
  );
}
