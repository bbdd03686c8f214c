import type { ReactNode } from 'react';
import type { BlockViewProps } from '../../registry/types';
import { TeaserBody } from './Body';

export function TeaserView(props: BlockViewProps): ReactNode {
  const Template = props.variation?.template ?? TeaserBody;
  return <Template {...props} />;
}
