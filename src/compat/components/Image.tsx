import type { ReactNode } from 'react';
import { cx } from '../../ui/cx';
import { Image as PlainImage, type ImageProps } from '../../ui/Image';

export function Image({ responsive, className, ...props }: ImageProps & { responsive?: boolean }): ReactNode {
  return <PlainImage {...props} className={cx(className, responsive && 'responsive')} />;
}

export function PreviewImage({ image_field, ...props }: ImageProps & { image_field?: string }): ReactNode {
  return <Image imageField={image_field} {...props} />;
}
