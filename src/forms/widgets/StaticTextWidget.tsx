import type { ReactNode } from 'react';
import type { RichText } from '../../api/types';
import { FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';

/** Text to read, not to change. A schema is no trusted source of markup, so tags are left out. */
export function StaticTextWidget(props: CoreWidgetProps<string | RichText>): ReactNode {
  const value = (props.value ?? props.default) as string | RichText | undefined;
  return (
    <FieldWrapper {...props} group>
      {typeof value === 'object' ? value?.data?.replace(/<[^<>]*>/g, ' ') : value}
    </FieldWrapper>
  );
}
