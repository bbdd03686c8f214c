import { type ReactNode, useState } from 'react';
import { useAppLocation } from '../../router/navigation-context';
import { blockConfigOf, variationOf } from '../../content/load-blocks';
import { usePreloaded } from '../../content/preloaded';
import { useTranslate } from '../../i18n/translate';
import type { BlockViewProps } from '../../registry/types';
import { Notice } from '../../ui/Notice';
import { Pagination } from '../../ui/Pagination';
import { pageIn } from '../../ui/paging';
import { blockParam } from './params';
import { pageSizeOf, querystringOf, resultsInHand, resultsRead } from './results';
import { DefaultTemplate } from './templates';

/** A listing's results and their paging. On a page, the page number is in the address. */
export function ListingBody(props: BlockViewProps): ReactNode {
  const { block, id = block, data, properties, metadata = properties, path, isEditMode, eager } = props;
  const t = useTranslate();
  const { search } = useAppLocation();
  const [editedPage, setEditedPage] = useState(1);
  const variation = props.variation ?? variationOf(blockConfigOf('listing'), data);
  const querystring = querystringOf(data);
  const param = blockParam('page', id);
  const inHand = isEditMode ? undefined : resultsInHand(querystring, metadata, variation);
  const page = inHand ? 1 : isEditMode ? editedPage : pageIn(search, param);
  const fetched = usePreloaded(inHand ? null : resultsRead(path, querystring, page, variation), isEditMode);
  const results = inHand ?? fetched.data;

  if (fetched.error) return <Notice tone="warning">{t({ id: 'This list could not be loaded.' })}</Notice>;
  if (!results) return <p className="muted">{t({ id: 'Loading…' })}</p>;
  const Template = variation?.template ?? DefaultTemplate;
  return (
    <>
      {results.items.length > 0 ? (
        <Template
          {...data}
          {...results}
          variation={variation}
          isEditMode={isEditMode}
          eager={eager}
          titleTag={titleTagUnder(data)}
        />
      ) : (
        results.total === 0 && <p className="emptyListing muted">{t({ id: 'No results.' })}</p>
      )}
      <Pagination
        page={page}
        total={results.total}
        pageSize={pageSizeOf(querystring)}
        param={param}
        onChange={isEditMode ? setEditedPage : undefined}
      />
    </>
  );
}

/** The items' titles rank one below the listing's headline. */
function titleTagUnder({ headline, headlineTag }: BlockViewProps['data']): 'h2' | 'h3' | 'h4' {
  if (!headline) return 'h2';
  return headlineTag === 'h3' ? 'h4' : 'h3';
}
