import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { useStatus } from '../../rendering/render-context';
import { DefaultTemplate } from '../../blocks/listing/templates';
import { preload, usePreloaded } from '../../content/preloaded';
import '../../content/search-form.css';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { config } from '../../registry/config';
import type { LoaderContext, RouteProps } from '../../registry/types';
import { Notice } from '../../ui/Notice';
import { Pagination } from '../../ui/Pagination';
import { pageIn } from '../../ui/paging';
import { QueryForm } from '../../ui/QueryForm';
import { useQueryReset } from '../../ui/use-query-reset';
import { PageTitle } from '../PageTitle';
import { FILTERS, searchRead } from './site-search';

export default function SearchPage({ location }: RouteProps): ReactNode {
  const t = useTranslate();
  const { pathname, search } = location;
  const form = useQueryReset(search);
  const { data: results, error } = usePreloaded(searchRead(location));
  useStatus(error?.status ?? 200);
  const params = new URLSearchParams(search);
  const text = params.get('SearchableText') ?? '';
  const filters = [...params].filter(([name, value]) => value && FILTERS.includes(name));

  function without(filter: string[]): string {
    const rest = [...params].filter(
      ([name, value]) => name !== 'page' && (name !== filter[0] || value !== filter[1]),
    );
    return toHref(`${pathname}?${new URLSearchParams(rest)}`);
  }

  return (
    <div className="page narrow search-page">
      <PageTitle title={text ? t({ id: 'Search: {text}' }, { text }) : t({ id: 'Search' })} />
      <meta name="robots" content="noindex" />
      <h1 className="documentFirstHeading">{t({ id: 'Search' })}</h1>
      <QueryForm ref={form} action={pathname}>
        <div className="search-row">
          <input
            type="search"
            name="SearchableText"
            defaultValue={text}
            aria-label={t({ id: 'Search terms' })}
          />
          <button className="button primary">{t({ id: 'Search' })}</button>
        </div>
        <div className="search-tools">
          <p role="status" className="muted">
            {results &&
              t({ id: '{count, plural, one {# result} other {# results}}' }, { count: results.total })}
          </p>
          <div className="tags chosen">
            {filters.map(([name, value], index) => (
              <a
                key={index}
                href={without([name, value])}
                aria-label={t({ id: 'Remove the filter {value}' }, { value })}
              >
                {value} ×
              </a>
            ))}
          </div>
          {filters.map(([name, value], index) => (
            <input key={index} type="hidden" name={name} value={value} />
          ))}
          <select
            name="sort_on"
            hidden={!results?.total}
            aria-label={t({ id: 'Sort by' })}
            defaultValue={params.get('sort_on') ?? ''}
            onChange={({ target }) => target.form?.requestSubmit()}
          >
            <option value="">{t({ id: 'Best match' })}</option>
            <option value="effective">{t({ id: 'Newest' })}</option>
            <option value="sortable_title">{t({ id: 'Title' })}</option>
          </select>
        </div>
      </QueryForm>
      {error && (
        <Notice tone="error">
          {t({ id: 'The search failed: {reason}' }, { reason: explainError(error, t) })}
        </Notice>
      )}
      {results?.total === 0 && <p>{t({ id: 'Try fewer words, or other ones.' })}</p>}
      {results && results.total > 0 && (
        <>
          <DefaultTemplate items={results.items} />
          <Pagination
            page={pageIn(search)}
            total={results.total}
            pageSize={config.settings.defaultPageSize}
          />
        </>
      )}
    </div>
  );
}

function loadResults(context: LoaderContext): Promise<unknown> | null {
  const read = searchRead(context.location);
  return read && preload(context, read);
}

SearchPage.reduxAsyncConnect = [{ promise: loadResults }];
