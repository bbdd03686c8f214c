import './controls.css';
import { type ComponentProps, type ReactNode, useId } from 'react';
import { cx } from '../cx';

export interface TextFieldProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  hideLabel?: boolean;
  onChange?(text: string): void;
  description?: string;
  error?: string;
}

export function TextField(props: TextFieldProps): ReactNode {
  const { label, hideLabel, onChange, description, error, className, ...input } = props;
  const ownId = useId();
  const id = input.id ?? ownId;
  return (
    <div className={cx('kit-field', className)}>
      <label htmlFor={id} className={hideLabel ? 'kit-hidden' : 'kit-label'}>
        {label}
      </label>
      <input
        aria-invalid={!!error || undefined}
        aria-describedby={error || description ? `${id}-note` : undefined}
        {...input}
        id={id}
        className="kit-input"
        onChange={(event) => onChange?.(event.target.value)}
      />
      {(error || description) && (
        <p id={`${id}-note`} className={error ? 'kit-error' : 'kit-help'} role={error ? 'alert' : undefined}>
          {error || description}
        </p>
      )}
    </div>
  );
}
