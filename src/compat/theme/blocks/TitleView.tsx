import type { ReactNode } from 'react';
import { TitleView as Title } from '../../../blocks/title/View';
import type { BlockViewProps } from '../../../registry/types';

/** Volto gives a title none of its block's styles, and themes count on that. */
export function TitleView(props: BlockViewProps): ReactNode {
  return <Title {...props} className={undefined} style={undefined} />;
}
