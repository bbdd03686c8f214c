import './controls.css';
import { ChevronDown } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';
import { cx } from '../cx';

export interface Option {
  value: string;
  label: string;
}

/** The browser's own list, which no script can better on a phone, in the look of the other controls. */
export function NativeSelect({ className, ...props }: ComponentProps<'select'>): ReactNode {
  return (
    <span className={cx('kit-select', className)}>
      <select {...props} className="kit-input" />
      <ChevronDown aria-hidden />
    </span>
  );
}

export interface SelectProps {
  label: string;
  hideLabel?: boolean;
  options: Option[];
  value: string | null | undefined;
  onChange(value: string): void;
  /** The text of the empty choice, whose value is `''`. */
  placeholder?: string;
  isDisabled?: boolean;
  className?: string;
}

export function Select(props: SelectProps): ReactNode {
  const { label, hideLabel, options, value, onChange, placeholder, isDisabled, className } = props;
  const id = useId();
  const unlisted = !options.some((option) => option.value === (value ?? ''));
  return (
    <div className={cx('kit-field', className)}>
      <label htmlFor={id} className={hideLabel ? 'kit-hidden' : 'kit-label'}>
        {label}
      </label>
      <NativeSelect
        id={id}
        value={value ?? ''}
        disabled={isDisabled}
        onChange={(event) => onChange(event.target.value)}
      >
        {placeholder !== undefined && <option value="">{placeholder}</option>}
        {unlisted && (value || placeholder === undefined) && <option value={value ?? ''}>{value}</option>}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </NativeSelect>
    </div>
  );
}
