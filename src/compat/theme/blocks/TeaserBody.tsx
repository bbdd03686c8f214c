import type { ReactNode } from 'react';
import type { Summary } from '../../../api/types';
import { imageFileOf } from '../../../blocks/image/stored-image';
import { pickedItem } from '../../../blocks/teaser/target';
import type { BlockViewProps } from '../../../registry/types';
import { cx } from '../../../ui/cx';
import { hasImage } from '../../../ui/image-source';
import { ConditionalLink } from '../../components/links';
import { RegisteredImage } from '../RegisteredImage';

export function TeaserBody({ data, className, style, eager, isEditMode }: BlockViewProps): ReactNode {
  const target = pickedItem(data.href);
  if (!target) return null;
  const { head_title: kicker, title = target.title, description } = data as Partial<Summary>;
  const chosen = pickedItem(data.preview_image);
  const pictured = chosen ?? target;
  const image = hasImage(pictured)
    ? { item: pictured }
    : chosen && { src: imageFileOf(chosen['@id'], 'larger') };
  return (
    <div className={cx('block teaser', className)} style={style}>
      <ConditionalLink condition={!isEditMode} to={target['@id']} openLinkInNewTab={!!data.openLinkInNewTab}>
        <div className="teaser-item default">
          {image && (
            <div className="image-wrapper">
              <RegisteredImage {...image} alt="" loading={eager ? 'eager' : 'lazy'} responsive />
            </div>
          )}
          <div className="content">
            {!!kicker && <div className="headline">{String(kicker)}</div>}
            <h2>{title}</h2>
            {!data.hide_description && <p>{description}</p>}
          </div>
        </div>
      </ConditionalLink>
    </div>
  );
}
