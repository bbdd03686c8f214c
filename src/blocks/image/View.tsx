import type { ReactNode } from 'react';
import type { BlockData } from '../../api/types';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { Image } from '../../ui/Image';
import type { ImageHolder } from '../../ui/image-source';
import { Link } from '../../ui/Link';
import { hrefOf } from '../../ui/safe-url';
import './image.css';
import { imageFileOf, sizesFor } from './stored-image';

interface ImageData extends BlockData, Pick<ImageHolder, 'image_field' | 'image_scales'> {
  url?: unknown;
  alt?: string;
  align?: string;
  size?: string;
  href?: unknown;
  openLinkInNewTab?: boolean;
  title?: string;
  description?: string;
  copyright_and_sources?: string;
}

const SIZE_CLASSES: Record<string, string> = { l: 'large', m: 'medium', s: 'small' };

export function ImageView({
  data,
  className,
  style,
  eager,
  isEditMode,
}: BlockViewProps<ImageData>): ReactNode {
  // An image that is still being uploaded has an address that no link may have.
  const url = typeof data.url === 'string' ? data.url : hrefOf(data.url);
  if (!url) return null;
  const {
    align = 'center',
    image_field,
    image_scales,
    title,
    description,
    copyright_and_sources: credit,
  } = data;
  const href = isEditMode ? undefined : hrefOf(data.href);
  const image = (
    <Image
      item={{ '@id': url, image_field, image_scales }}
      src={imageFileOf(url)}
      // A link needs a name, even where its image is decoration.
      alt={data.alt || (href && (title || href)) || ''}
      sizes={sizesFor(align)}
      loading={eager ? 'eager' : 'lazy'}
    />
  );
  return (
    <div className={cx('block image align', align, SIZE_CLASSES[data.size ?? ''], className)} style={style}>
      <figure>
        {href ? (
          <Link href={href} openLinkInNewTab={data.openLinkInNewTab || undefined}>
            {image}
          </Link>
        ) : (
          image
        )}
        {(title || description || credit) && (
          <figcaption>
            {title && <strong>{title}</strong>} {description} {credit && <small>{credit}</small>}
          </figcaption>
        )}
      </figure>
    </div>
  );
}
