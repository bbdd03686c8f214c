import type { ReactNode } from 'react';
import { SlateView as Text, type SlateViewProps } from '../../../blocks/slate/View';

/** Volto gives a text none of its block's styles, and themes count on that. */
export function SlateView(props: SlateViewProps): ReactNode {
  return <Text {...props} className={undefined} style={undefined} />;
}
