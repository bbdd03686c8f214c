import './forms.css';
import type { ReactNode } from 'react';
import { cx } from '../ui/cx';

export interface FieldWrapperProps {
  id: string;
  title?: ReactNode;
  description?: ReactNode;
  required?: boolean;
  error?: string[];
  /** False leaves out the label and the notes. */
  wrapped?: boolean;
  /** Names a group of controls rather than a single one. */
  group?: boolean;
  /** For a control that carries its own label. */
  noLabel?: boolean;
  className?: string;
  idPrefix?: string;
  children?: ReactNode;
}

export interface ControlProps {
  id: string;
  'aria-invalid'?: true;
  'aria-required'?: true;
  'aria-describedby'?: string;
}

/** The attributes that tie a control to the label and the notes of its `FieldWrapper`. */
export function controlProps(props: FieldWrapperProps): ControlProps {
  const { idPrefix = '', description, required, error } = props;
  const id = `${idPrefix}field-${props.id}`.replace(/\s/g, '_');
  const notes = [error?.length && `${id}-error`, description && `${id}-help`].filter(Boolean);
  return {
    id,
    'aria-invalid': error?.length ? true : undefined,
    'aria-required': required || undefined,
    'aria-describedby': notes.join(' ') || undefined,
  };
}

/** The label, help text and errors around a widget's control. */
export function FieldWrapper(props: FieldWrapperProps): ReactNode {
  const { title, description, required, error, wrapped = true, group, noLabel, className, children } = props;
  if (!wrapped) return children;
  const { id, 'aria-describedby': notes } = controlProps(props);
  const Label = group ? 'span' : 'label';
  return (
    <div
      className={cx('kit-field form-field', `field-wrapper-${props.id}`, className)}
      data-field={props.id}
      data-required={required || undefined}
      {...(group && {
        role: 'group',
        'aria-labelledby': title ? `${id}-label` : undefined,
        'aria-describedby': notes,
      })}
    >
      {title && !noLabel && (
        <Label id={`${id}-label`} htmlFor={group ? undefined : id} className="kit-label">
          {title}
        </Label>
      )}
      {children}
      {!!error?.length && (
        <p id={`${id}-error`} className="kit-error" role="alert">
          {error.join(' ')}
        </p>
      )}
      {description && (
        <div id={`${id}-help`} className="kit-help">
          {description}
        </div>
      )}
    </div>
  );
}
