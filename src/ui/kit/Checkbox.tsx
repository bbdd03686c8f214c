import './controls.css';
import { Check, Minus } from 'lucide-react';
import type { ReactNode } from 'react';
import { CheckboxButton, CheckboxField, type CheckboxFieldProps } from 'react-aria-components/Checkbox';

export interface CheckboxProps extends Omit<CheckboxFieldProps, 'children'> {
  children?: ReactNode;
}

export function Checkbox({ children, ...props }: CheckboxProps): ReactNode {
  return (
    <CheckboxField validationBehavior="aria" {...props}>
      <CheckboxButton className="kit-checkbox">
        {({ isIndeterminate }) => (
          <>
            <span className="kit-checkbox-box">
              {isIndeterminate ? <Minus aria-hidden /> : <Check aria-hidden />}
            </span>
            {children && <span>{children}</span>}
          </>
        )}
      </CheckboxButton>
    </CheckboxField>
  );
}
