import type { ReactNode } from 'react';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { Image } from '../../ui/Image';
import { hasImage } from '../../ui/image-source';
import { Link } from '../../ui/Link';
import { hrefOf } from '../../ui/safe-url';
import '../image/image.css';
import { sizesFor } from '../image/stored-image';

export function LeadImageView({
  data,
  properties,
  metadata = properties,
  className,
  style,
  eager,
}: BlockViewProps): ReactNode {
  if (!hasImage(metadata, 'image')) return null;
  const align = (data.align as string | undefined) ?? 'center';
  const caption = metadata.image_caption as string | undefined;
  const href = hrefOf(data.href);
  const image = (
    <Image
      item={metadata}
      imageField="image"
      alt={href ? metadata.title : ''}
      sizes={sizesFor(align)}
      loading={eager ? 'eager' : 'lazy'}
    />
  );
  return (
    <div className={cx('block image leadimage align', align, className)} style={style}>
      <figure>
        {href ? (
          <Link href={href} openLinkInNewTab={!!data.openLinkInNewTab || undefined}>
            {image}
          </Link>
        ) : (
          image
        )}
        {caption && <figcaption>{caption}</figcaption>}
      </figure>
    </div>
  );
}
