import type { ReactNode } from 'react';
import { ArrayWidget, type ArrayWidgetProps } from './ArrayWidget';

/** Tags: words from a vocabulary, or new ones. */
export function TokenWidget(props: ArrayWidgetProps): ReactNode {
  return <ArrayWidget {...props} creatable byTitle />;
}
