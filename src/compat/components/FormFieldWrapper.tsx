import type { ReactNode } from 'react';
import { FieldWrapper, type FieldWrapperProps } from '../../forms/FieldWrapper';
import { cx } from '../../ui/cx';

interface FormFieldWrapperProps extends FieldWrapperProps {
  /** With 1, the control has the whole width and brings its own label. */
  columns?: number;
  noForInFieldLabel?: boolean;
}

export function FormFieldWrapper(props: FormFieldWrapperProps): ReactNode {
  const { id, title, description, required, error, wrapped, columns, noForInFieldLabel, children } = props;
  return (
    <FieldWrapper
      {...{ id, title, description, required, wrapped }}
      error={error && [error].flat().length > 0 ? [error].flat() : undefined}
      group={noForInFieldLabel}
      noLabel={columns === 1}
      className={cx('field volto-field', id && `field-wrapper-${id}`, props.className)}
    >
      {children}
    </FieldWrapper>
  );
}
