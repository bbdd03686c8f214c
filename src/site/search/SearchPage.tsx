import type { ReactNode } from 'react';
import { safeReturnPath, toHref } from '../../api/urls';
import { Redirect } from '../../async-connect/redirect';
import { useStatus } from '../../rendering/render-context';
import { DefaultTemplate } from '../../blocks/listing/templates';
import { preload, usePreloaded } from '../../content/preloaded';
import '../../content/search-form.css';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { config } from '../../registry/config';
import type { LoaderContext, RouteProps, State } from '../../registry/types';
import { useAppSelector } from '../../store/hooks';
import { selectAsync } from '../../store/resources/async-data';
import { Notice } from '../../ui/Notice';
import { Pagination } from '../../ui/Pagination';
import { pageAddress, pageIn } from '../../ui/paging';
import { QueryForm } from '../../ui/QueryForm';
import { useQueryReset } from '../../ui/use-query-reset';
import { PageTitle } from '../PageTitle';
import { type Looser, looserSearches } from './looser';
import { FILTERS, searchRead, typedIn } from './site-search';

/** The key of the looser search that is on show, if the typed one found nothing. */
const LOOSER = 'looser search';

/** Those who edit or review also find what is scheduled or expired. */
const findsInactive = (state: State): boolean =>
  !!state.userSession.token &&
  state.actions.actions.object.some(({ id }) => id === 'folderContents' || id === 'history');

export default function SearchPage({ location }: RouteProps): ReactNode {
  const t = useTranslate();
  const { pathname, search } = location;
  const form = useQueryReset(search);
  const inactive = useAppSelector(findsInactive);
  const looser = useAppSelector((state) => selectAsync<Looser | null>(state, LOOSER)?.data);
  const { data: results, error } = usePreloaded(searchRead(location, { text: looser?.text, inactive }));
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
      {looser && (
        <Notice>
          {looser.kind === 'similar'
            ? t({ id: 'Nothing has exactly these words. These results have similar ones.' })
            : t({ id: 'Nothing has all of these words. These results have some of them.' })}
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

/** Loads the first search that finds anything, and tells which one that was. */
async function loadResults(context: LoaderContext): Promise<Looser | null> {
  const { location, getState } = context;
  const inactive = findsInactive(getState());
  for (const looser of [null, ...looserSearches(typedIn(location.search))]) {
    const read = searchRead(location, { text: looser?.text, inactive });
    const total = read ? (await preload(context, read))?.total : undefined;
    if (total === undefined) break;
    if (total === 0) continue;
    const last = Math.ceil(total / config.settings.defaultPageSize);
    if (pageIn(location.search) > last)
      throw new Redirect(safeReturnPath(pageAddress(location, 'page', last)) ?? '/');
    return looser;
  }
  return null;
}

SearchPage.reduxAsyncConnect = [{ key: LOOSER, promise: loadResults }];
