import type { ReactNode } from 'react';
import type { BlockData } from '../../api/types';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { Link } from '../../ui/Link';
import { hrefOf } from '../../ui/safe-url';
import { ListingBody } from './ListingBody';

interface ListingData extends BlockData {
  headline?: string;
  headlineTag?: string;
  linkTitle?: string;
  linkHref?: unknown;
}

export function ListingView(props: BlockViewProps<ListingData>): ReactNode {
  const { data, variation, className, style } = props;
  const Headline = data.headlineTag === 'h3' ? 'h3' : 'h2';
  // The templates of add-ons show this link themselves.
  const more = variation?.fields && hrefOf(data.linkHref);
  return (
    <div className={cx('block listing', variation?.id, variation?.wide && 'wide', className)} style={style}>
      {data.headline && <Headline className="headline">{data.headline}</Headline>}
      <ListingBody {...props} />
      {more && (
        <Link className="button" href={more}>
          {data.linkTitle || more}
        </Link>
      )}
    </div>
  );
}
