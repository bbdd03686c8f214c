import type { ComponentProps, ReactNode } from 'react';
import { toHref } from '../api/urls';
import { cx } from './cx';
import { type ImageHolder, imageSource } from './image-source';
import { safeEmbedUrl } from './safe-url';

export interface ImageProps extends ComponentProps<'img'> {
  item?: ImageHolder | null;
  /** Default: the item's `image_field`, else `image`. */
  imageField?: string;
  /** Shown where there is no item, or it has no image. */
  src?: string;
  /** Fills the width of its parent. */
  responsive?: boolean;
}

/** An image with its scales and dimensions. It loads lazily unless `loading` is `eager`. */
export function Image({
  item,
  imageField,
  src,
  alt = '',
  loading = 'lazy',
  sizes,
  responsive,
  className,
  ...rest
}: ImageProps): ReactNode {
  const plain = src && (/^(blob:|data:image\/)/.test(src) ? src : safeEmbedUrl(src));
  const source = (item && imageSource(item, imageField)) || (plain && { src: toHref(plain) });
  if (!source) return null;
  // A lazy image knows its laid-out width. Browsers that lack `auto` use what follows it.
  const fitted = loading === 'lazy' ? `auto, ${sizes ?? '100vw'}` : sizes;
  return (
    <img
      className={cx(responsive && 'responsive', className)}
      alt={alt}
      loading={loading}
      sizes={'srcSet' in source ? fitted : undefined}
      {...source}
      {...rest}
    />
  );
}
