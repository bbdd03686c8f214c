import type { ReactNode } from 'react';
import type { NavigationEntry } from '../../api/types';
import { getBaseUrl } from '../../api/urls';
import { preload, type Read, usePreloaded } from '../../content/preloaded';
import { useTranslate } from '../../i18n/translate';
import type { LoaderContext, RouteProps } from '../../registry/types';
import { getNavigation, type NavigationItem, toNavigationItems } from '../../store/resources/navigation';
import { Link } from '../../ui/Link';
import { ErrorPage } from '../errors/ErrorPage';
import { PageTitle } from '../PageTitle';
import './sitemap.css';

const DEPTH = 4;

function treeRead(pathname: string): Read<{ items: NavigationEntry[] }, NavigationItem[]> {
  return {
    action: getNavigation(getBaseUrl(pathname), DEPTH),
    keep: ({ items }) => toNavigationItems(items),
  };
}

function Branch({ items }: { items: NavigationItem[] }): ReactNode {
  return (
    <ul>
      {items.map(({ url, title, items: children }) => (
        <li key={url}>
          <Link href={url}>{title}</Link>
          {children.length > 0 && <Branch items={children} />}
        </li>
      ))}
    </ul>
  );
}

export default function SitemapPage({ location }: RouteProps): ReactNode {
  const t = useTranslate();
  const { data: items = [], error } = usePreloaded(treeRead(location.pathname));
  if (error) return <ErrorPage error={error} />;
  return (
    <div className="page sitemap">
      <PageTitle title={t({ id: 'Site map' })} />
      <h1 className="documentFirstHeading">{t({ id: 'Site map' })}</h1>
      <Branch items={items} />
    </div>
  );
}

SitemapPage.reduxAsyncConnect = [
  { promise: (context: LoaderContext) => preload(context, treeRead(context.location.pathname)) },
];
