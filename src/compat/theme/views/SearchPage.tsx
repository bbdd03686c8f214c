import type { ReactNode } from 'react';
import { toHref } from '../../../api/urls';
import { usePreloaded } from '../../../content/preloaded';
import { msg, useTranslate } from '../../../i18n/translate';
import { config } from '../../../registry/config';
import type { RouteProps } from '../../../registry/types';
import { useStatus } from '../../../rendering/render-context';
import { PageTitle } from '../../../site/PageTitle';
import Search from '../../../site/search/SearchPage';
import { searchRead } from '../../../site/search/site-search';
import { cx } from '../../../ui/cx';
import { pageIn } from '../../../ui/paging';
import { UniversalLink } from '../../components/UniversalLink';
import { Container } from '../Container';
import { Pagination } from '../Pagination';

const ORDERS = {
  '': msg({ id: 'Best match' }),
  sortable_title: msg({ id: 'Title' }),
  effective: msg({ id: 'Newest' }),
};

function Orders({ location: { pathname, search } }: Pick<RouteProps, 'location'>): ReactNode {
  const t = useTranslate();
  const params = new URLSearchParams(search);
  const rest = [...params].filter(([name]) => name !== 'sort_on' && name !== 'page');
  return (
    <div className="ui header">
      <div className="content header-content">
        <div className="sort-by">{t({ id: 'Sort by' })}</div>
        {Object.entries(ORDERS).map(([order, label]) => {
          const active = order === (params.get('sort_on') ?? '');
          const query = new URLSearchParams(order ? [...rest, ['sort_on', order]] : rest);
          return (
            <a
              key={order}
              className={cx('ui tiny button button-sort', active && 'button-active')}
              href={toHref(`${pathname}?${query}`)}
              aria-current={active || undefined}
            >
              {t({ id: label })}
            </a>
          );
        })}
      </div>
    </div>
  );
}

export default function SearchPage({ location }: RouteProps): ReactNode {
  const t = useTranslate();
  const { data: { items = [], total = 0 } = {}, error } = usePreloaded(searchRead(location));
  useStatus(error?.status ?? 200);
  const text = new URLSearchParams(location.search).get('SearchableText');
  const title = text ? t({ id: 'Search: {text}' }, { text }) : t({ id: 'Search' });
  return (
    <Container id="page-search">
      <PageTitle title={title} />
      <meta name="robots" content="noindex" />
      <div className="container">
        <article id="content">
          <header>
            <h1 className="documentFirstHeading">{title}</h1>
            <div className="items_total">
              <span role="status">
                {error
                  ? t({ id: 'The search failed: {reason}' }, { reason: error.message })
                  : t({ id: '{count, plural, one {# result} other {# results}}' }, { count: total })}
              </span>
              {total > 0 && <Orders location={location} />}
            </div>
          </header>
          <section id="content-core">
            {items.map((item) => (
              <article key={item['@id']} className="tileItem">
                <h2 className="tileHeadline">
                  <UniversalLink className="summary url" item={item}>
                    {item.title || item['@id']}
                  </UniversalLink>
                </h2>
                {item.description && (
                  <div className="tileBody">
                    <span className="description">{item.description}</span>
                  </div>
                )}
              </article>
            ))}
            <div className="search-footer">
              <Pagination
                page={pageIn(location.search)}
                total={total}
                pageSize={config.settings.defaultPageSize}
              />
            </div>
          </section>
        </article>
      </div>
    </Container>
  );
}

SearchPage.reduxAsyncConnect = Search.reduxAsyncConnect;
