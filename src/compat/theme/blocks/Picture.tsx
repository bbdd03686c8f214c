import type { ReactNode } from 'react';
import { blockConfigOf } from '../../../content/load-blocks';
import type { BlockViewProps } from '../../../registry/types';
import { cx } from '../../../ui/cx';
import type { ImageProps } from '../../../ui/Image';
import { hrefOf } from '../../../ui/safe-url';
import { ConditionalLink } from '../../components/links';
import { RegisteredImage } from '../RegisteredImage';

const SIZE_CLASSES: Record<string, string> = { l: 'large', m: 'medium', s: 'small' };

/** The markup that the image block and the lead image block share. */
export function Picture({ image, ...block }: BlockViewProps & { image: ImageProps }): ReactNode {
  const { data, className, style, eager, isEditMode } = block;
  const href = hrefOf(data.href);
  return (
    <p className={cx('block image align', data.align || 'center', className)} style={style}>
      <ConditionalLink condition={href && !isEditMode} to={href} openLinkInNewTab={!!data.openLinkInNewTab}>
        <RegisteredImage
          {...image}
          className={cx(data.align === 'full' && 'full-width', SIZE_CLASSES[String(data.size)])}
          sizes={blockConfigOf(data['@type'])?.getSizes?.(data)}
          loading={eager ? 'eager' : 'lazy'}
          responsive
        />
      </ConditionalLink>
    </p>
  );
}
