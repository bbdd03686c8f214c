import type { ReactNode } from 'react';
import { TextWidget, type TextWidgetProps } from './TextWidget';

export function PasswordWidget(props: TextWidgetProps): ReactNode {
  // Otherwise a browser fills in the editor's own password, wherever the field is.
  return <TextWidget autoComplete="new-password" {...props} input={{ type: 'password' }} />;
}
