import { FieldValue, isEmpty } from '../../site/views/fields/FieldValue';
import type { ComponentProps, ReactNode } from 'react';

export default function FieldView(props: ComponentProps<typeof FieldValue>): ReactNode {
  return isEmpty(props.value) ? null : <FieldValue {...props} />;
}
