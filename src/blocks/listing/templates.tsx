import type { ReactNode } from 'react';
import type { Summary } from '../../api/types';
import type { BlockVariation } from '../../registry/types';
import { publicationDate } from '../../ui/dates';
import { FormattedDate } from '../../ui/FormattedDate';
import { Image } from '../../ui/Image';
import { hasImage } from '../../ui/image-source';
import { Link } from '../../ui/Link';
import './listing.css';

/** What a listing's variation gets, beside the block's own settings. */
export interface TemplateProps {
  items: Summary[];
  isEditMode?: boolean;
  variation?: BlockVariation;
  /** The first images are likely on the first screen. */
  eager?: boolean;
  /** The element for the items' titles. Default: `h2`. */
  titleTag?: 'h2' | 'h3' | 'h4';
}

interface ItemProps extends Omit<TemplateProps, 'items'> {
  item: Summary;
}

const EAGER_IMAGES = 3;

const loadingOf = (eager: boolean | undefined, index: number): 'eager' | 'lazy' =>
  eager && index < EAGER_IMAGES ? 'eager' : 'lazy';

function Title({ item, isEditMode, titleTag: Tag = 'h2' }: ItemProps): ReactNode {
  const title = item.title || item['@id'];
  return (
    <Tag>
      {isEditMode ? (
        title
      ) : (
        <Link className="card-link" item={item}>
          {title}
        </Link>
      )}
    </Tag>
  );
}

function dateOf(item: Summary): unknown {
  if (item['@type'] === 'Event') return item.start;
  return item['@type'] === 'News Item' ? publicationDate(item) : null;
}

function Texts(props: ItemProps): ReactNode {
  const { head_title: kicker, description } = props.item;
  const date = dateOf(props.item);
  return (
    <div className="content">
      {!!(date || kicker) && (
        <div className="eyebrow">
          {!!date && <FormattedDate date={date} />} {kicker as string}
        </div>
      )}
      <Title {...props} />
      {description && <p>{description}</p>}
    </div>
  );
}

export function DefaultTemplate({ items, isEditMode, titleTag }: TemplateProps): ReactNode {
  return (
    <ul className="items item-rows">
      {items.map((item) => (
        <li className="listing-item" key={item['@id']}>
          <Texts item={item} isEditMode={isEditMode} titleTag={titleTag} />
        </li>
      ))}
    </ul>
  );
}

export function SummaryTemplate({ items, isEditMode, eager, titleTag }: TemplateProps): ReactNode {
  return (
    <ul className="items item-rows">
      {items.map((item, index) => (
        <li className="listing-item" key={item['@id']}>
          <Texts item={item} isEditMode={isEditMode} titleTag={titleTag} />
          <Image item={item} sizes="12rem" loading={loadingOf(eager, index)} />
        </li>
      ))}
    </ul>
  );
}

export function CardsTemplate({ items, isEditMode, eager, titleTag }: TemplateProps): ReactNode {
  return (
    <ul className="items item-cards">
      {items.map((item, index) => (
        <li className="listing-item card" key={item['@id']}>
          <Image item={item} sizes="(min-width: 40rem) 24rem, 100vw" loading={loadingOf(eager, index)} />
          <Texts item={item} isEditMode={isEditMode} titleTag={titleTag} />
        </li>
      ))}
    </ul>
  );
}

/** Items without an image show as their title, so that an album's folders can be opened. */
export function GalleryTemplate({ items, isEditMode, eager }: TemplateProps): ReactNode {
  return (
    <ul className="items item-gallery">
      {items.map((item, index) => (
        <li key={item['@id']}>
          <Link href={isEditMode ? null : item['@id']}>
            {hasImage(item) ? (
              <Image item={item} sizes="(min-width: 40rem) 18rem, 50vw" loading={loadingOf(eager, index)} />
            ) : (
              <span className="no-image" />
            )}
            {item.title || item['@id']}
          </Link>
        </li>
      ))}
    </ul>
  );
}
