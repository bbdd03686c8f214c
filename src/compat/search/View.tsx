import { type ReactNode, useState } from 'react';
import { ListingBody } from '../../blocks/listing/ListingBody';
import type { SearchData } from '../../blocks/search/query';
import { blockConfigOf, variationOf } from '../../content/load-blocks';
import type { AnyComponent, BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { withQueryString, withSearch } from './hocs';
import { listingVariation } from './query';
import type { SearchControls } from './types';

type Props = BlockViewProps<SearchData> & SearchControls & { mode?: string };

/** Hands the results to the `view` of the block's variation, which arranges the controls around them. */
export function SearchBlockViewComponent(props: Props): ReactNode {
  const { block, id = block, data, searchData, properties, metadata, blocksConfig, className, style } = props;
  const isEditMode = props.isEditMode || props.mode === 'edit';
  const [chosenView, setSelectedView] = useState<string>();
  const listing = listingVariation(chosenView ?? data.listingBodyTemplate);
  const variation = props.variation ?? variationOf(blockConfigOf('search'), data);
  const Layout = variation?.view as AnyComponent;
  return (
    <div className={cx('block search', listing?.id, className)} style={style}>
      <Layout {...props} {...{ id, variation, isEditMode, setSelectedView }} selectedView={listing?.id}>
        <ListingBody
          {...{ id, block, isEditMode, properties, metadata, blocksConfig }}
          path={props.path || '/'}
          data={searchData}
          variation={listing}
        />
      </Layout>
    </div>
  );
}

export const SearchBlockView = withSearch()(withQueryString(SearchBlockViewComponent));
