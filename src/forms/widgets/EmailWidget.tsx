import type { ReactNode } from 'react';
import { TextWidget, type TextWidgetProps } from './TextWidget';

export function EmailWidget(props: TextWidgetProps): ReactNode {
  return <TextWidget {...props} input={{ type: 'email' }} />;
}
