import type { ReactNode } from 'react';
import type { BlockViewProps } from '../../registry/types';
import { ChosenBody } from './ChosenBody';

export function TeaserView(props: BlockViewProps): ReactNode {
  return <ChosenBody {...props} />;
}
