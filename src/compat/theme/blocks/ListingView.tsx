import type { ReactNode } from 'react';
import { ListingBody } from '../../../blocks/listing/ListingBody';
import type { BlockViewProps } from '../../../registry/types';
import { cx } from '../../../ui/cx';

/** The headline is the body's to show, as shadows of the body expect. */
export function ListingView(props: BlockViewProps): ReactNode {
  const { data, className, style } = props;
  return (
    <div className={cx('block listing', data.variation || 'default', className)} style={style}>
      <ListingBody {...props} />
    </div>
  );
}
