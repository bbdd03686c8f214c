import type { ReactNode } from 'react';
import type { BlockData, Summary } from '../../api/types';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { Image } from '../../ui/Image';
import { hasImage } from '../../ui/image-source';
import { Link } from '../../ui/Link';
import { imageFileOf } from '../image/stored-image';
import { pickedItem, useLiveTarget } from './target';
import './teaser.css';

interface TeaserData extends BlockData {
  title?: string;
  description?: string;
  head_title?: string | null;
  /** Keeps the block's own texts. Blocks from before this setting have none, and keep them too. */
  overwrite?: boolean;
  hide_description?: boolean;
  openLinkInNewTab?: boolean;
}

interface CardProps extends BlockViewProps<TeaserData> {
  live?: Summary;
}

function Card({ data, live, className, style, eager, isEditMode }: CardProps): ReactNode {
  const target = live ?? pickedItem(data.href);
  if (!target) return null;
  const texts = live && (data.overwrite === false || !data.title) ? live : data;
  const title = texts.title || target.title || target['@id'];
  const own = pickedItem(data.preview_image);
  return (
    <div className={cx('block teaser', className)} style={style}>
      <div className="teaser-item card">
        {(own || hasImage(target)) && (
          <div className="image-wrapper">
            <Image
              item={own ?? target}
              src={imageFileOf(own?.['@id'], 'larger')}
              sizes="(min-width: 50rem) 36rem, 100vw"
              loading={eager ? 'eager' : 'lazy'}
            />
          </div>
        )}
        <div className="content">
          {!!texts.head_title && <div className="eyebrow">{String(texts.head_title)}</div>}
          <h2>
            {isEditMode ? (
              title
            ) : (
              <Link className="card-link" item={target} openLinkInNewTab={data.openLinkInNewTab || undefined}>
                {title}
              </Link>
            )}
          </h2>
          {!data.hide_description && texts.description && <p>{texts.description}</p>}
        </div>
      </div>
    </div>
  );
}

function LiveCard(props: CardProps): ReactNode {
  return <Card {...props} live={useLiveTarget(props.data)} />;
}

export function TeaserBody(props: BlockViewProps<TeaserData>): ReactNode {
  return props.isEditMode ? <LiveCard {...props} /> : <Card {...props} />;
}
