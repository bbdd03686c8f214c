import type { ReactNode } from 'react';
import type { BlockViewProps } from '../../../registry/types';
import { hasImage } from '../../../ui/image-source';
import { Picture } from './Picture';

export function LeadImageView(props: BlockViewProps): ReactNode {
  const item = props.metadata ?? props.properties;
  const alt = String(item.image_caption ?? '');
  return hasImage(item, 'image') && <Picture {...props} image={{ item, imageField: 'image', alt }} />;
}
