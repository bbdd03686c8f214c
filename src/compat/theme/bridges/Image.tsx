import type { ReactNode } from 'react';
import type { ImageProps } from '../../../ui/Image';
import { hasImage } from '../../../ui/image-source';
import { Image as Shadow } from '../../components/Image';

/** Volto's `Image` takes an item or an address, where Portico's takes the address as a fallback. */
export function Image({ item, src, ...props }: ImageProps): ReactNode {
  const source = hasImage(item, props.imageField) ? { item } : src && { src };
  return source ? <Shadow alt="" loading="lazy" {...props} {...source} /> : null;
}
