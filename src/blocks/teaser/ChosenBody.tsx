import { createElement, type ReactNode } from 'react';
import { config } from '../../registry/config';
import type { BlockViewProps } from '../../registry/types';
import { TeaserBody } from './Body';
import { pickedItem } from './target';

/** The `Teaser` component that is registered for the type of the teased item, else the block's variation. */
export function ChosenBody(props: BlockViewProps): ReactNode {
  const type = pickedItem(props.data.href)?.['@type'];
  const forType = type ? config.getComponent({ name: 'Teaser', dependencies: [type] }).component : undefined;
  return createElement(forType ?? props.variation?.template ?? TeaserBody, props);
}
