import { type ReactNode, useState } from 'react';
import { useAppLocation } from '../../router/navigation-context';
import { usePreloaded } from '../../content/preloaded';
import { useTranslate } from '../../i18n/translate';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { Notice } from '../../ui/Notice';
import { Pagination } from '../../ui/Pagination';
import { QueryForm } from '../../ui/QueryForm';
import { useQueryReset } from '../../ui/use-query-reset';
import { pageSizeOf, resultsRead } from '../listing/results';
import { DefaultTemplate } from '../listing/templates';
import { Arrangement } from './Arrangement';
import { FacetField } from './FacetField';
import {
  type Choices,
  choicesIn,
  type Facet,
  facetsOf,
  indexOf,
  type SearchData,
  searchQuerystring,
} from './query';
import { loadSearch } from './load';
import { withOwnParams } from './older-links';
import { indexesRead, resultsVariation, sampledIndexesRead } from './reads';
import './search.css';

/** The parameters of the page's other blocks, which a GET form would otherwise drop. */
function otherParams(search: string, choices: Choices): ReactNode {
  return [...new URLSearchParams(search)]
    .filter(([name]) => !name.endsWith(choices.name('')))
    .map(([name, value], index) => <input key={index} type="hidden" name={name} value={value} />);
}

export default function SearchView(props: BlockViewProps<SearchData>): ReactNode {
  const { block, id = block, data, path, variation, isEditMode, className, style } = props;
  const t = useTranslate();
  const location = useAppLocation();
  // Trying out the block must not navigate away from the edit form.
  const [trial, setTrial] = useState('');
  const search = isEditMode ? trial : withOwnParams(location.search, data, id);
  const form = useQueryReset(search);
  const choices = choicesIn(search, id);
  const querystring = searchQuerystring(data, choices);
  const listing = resultsVariation(data, choices);
  const { data: results, error } = usePreloaded(
    resultsRead(path, querystring, choices.page, listing),
    isEditMode,
  );
  const indexes = usePreloaded(indexesRead(data)).data;
  const sampled = usePreloaded(sampledIndexesRead(path, data, indexes)).data;
  const partial = Object.values(sampled ?? {}).some((index) => index?.partial);
  const complete = usePreloaded(partial ? sampledIndexesRead(path, data, indexes, 'all') : null).data;
  const shared = { data, choices, indexes: { ...indexes, ...sampled, ...complete } };

  const Template = listing?.template ?? DefaultTemplate;
  const facets = facetsOf(data);
  const advanced = facets.filter((facet) => facet.advanced && !facet.hidden);
  const fields = (list: Facet[]): ReactNode =>
    list.map((facet, index) => <FacetField key={index} facet={facet} {...shared} />);
  const hasFacets = facets.some(({ hidden }) => !hidden);
  const hasInput = data.showSearchInput !== false;
  const prompt = data.searchInputPrompt || t({ id: 'Search' });
  const button = <button className="button primary">{data.searchButtonLabel || t({ id: 'Search' })}</button>;

  function turnPage(page: number): void {
    const params = new URLSearchParams(trial);
    params.set(choices.name('page'), String(page));
    setTrial(`?${params}`);
  }

  return (
    <div
      className={cx(
        'block search',
        variation?.id,
        (hasFacets || !!listing?.wide) && 'wide',
        hasFacets && 'has-facets',
        className,
      )}
      style={style}
    >
      {data.headline && <h2 className="headline">{data.headline}</h2>}
      <QueryForm
        ref={form}
        action={location.pathname}
        onQuery={isEditMode ? setTrial : undefined}
        onChange={({ target, currentTarget }) => {
          const typed = target.matches('[type="search"], [type="date"]');
          if (!typed && !data.showSearchButton) currentTarget.requestSubmit();
        }}
      >
        {otherParams(search, choices)}
        {hasInput && (
          <div className="search-row">
            <input
              type="search"
              name={choices.name('q')}
              defaultValue={choices.one('q')}
              aria-label={prompt}
              placeholder={prompt}
            />
            {button}
          </div>
        )}
        <div className="facets" hidden={!hasFacets}>
          {data.facetsTitle && <p className="eyebrow">{data.facetsTitle}</p>}
          {fields(facets.filter((facet) => !advanced.includes(facet)))}
          {advanced.length > 0 && (
            <details open={advanced.some((facet) => search.includes(indexOf(facet))) || undefined}>
              <summary>{t({ id: 'More filters' })}</summary>
              {fields(advanced)}
            </details>
          )}
          {!hasInput && button}
        </div>
        <div className="search-results">
          <div className="search-tools">
            <p role="status" className={data.showTotalResults === false ? 'visually-hidden' : 'muted'}>
              {results &&
                t({ id: '{count, plural, one {# result} other {# results}}' }, { count: results.total })}
            </p>
            <Arrangement {...shared} />
          </div>
          {error && <Notice tone="warning">{t({ id: 'This list could not be loaded.' })}</Notice>}
          {results && results.items.length > 0 && (
            <Template
              {...results}
              variation={listing}
              isEditMode={isEditMode}
              titleTag={data.headline ? 'h3' : 'h2'}
            />
          )}
          {results && (
            <Pagination
              page={choices.page}
              total={results.total}
              pageSize={pageSizeOf(querystring)}
              param={choices.name('page')}
              onChange={isEditMode ? turnPage : undefined}
            />
          )}
        </div>
      </QueryForm>
    </div>
  );
}

SearchView.reduxAsyncConnect = [{ promise: loadSearch }];
