import type { ReactNode } from 'react';
import { imageFileOf } from '../../../blocks/image/stored-image';
import type { BlockViewProps } from '../../../registry/types';
import type { ImageHolder } from '../../../ui/image-source';
import { hrefOf } from '../../../ui/safe-url';
import { Picture } from './Picture';

export function ImageView(props: BlockViewProps): ReactNode {
  const { url: stored, image_field, image_scales, alt } = props.data as ImageHolder;
  // An image that is still being uploaded has an address that no link may have.
  const url = typeof stored === 'string' ? stored : hrefOf(stored);
  if (!url) return null;
  const item = image_scales ? { '@id': url, image_field, image_scales } : undefined;
  return <Picture {...props} image={{ item, src: imageFileOf(url), alt: String(alt ?? '') }} />;
}
