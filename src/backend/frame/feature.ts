import { urlOf } from '../content/address';
import type { Item } from '../content/items';
import { serializeItem } from '../content/serialize';
import { can } from '../security/access';
import type { Call, Endpoint, Feature, Json } from '../types';
import { actionsOf } from './actions';
import { breadcrumbsOf, navigationOf } from './navigation';
import { navigationRoot } from './navigation-root';
import { siteInfo, siteLogo } from './site-info';

function navrootOf(call: Call, item: Item): Json {
  const root = navigationRoot(call.db, item);
  const navroot = can(call, 'View', root)
    ? serializeItem(call, root, { bare: true })
    : { '@id': urlOf(call, root) };
  return { '@id': `${urlOf(call, item)}/@navroot`, navroot };
}

const expanders = {
  actions: actionsOf,
  breadcrumbs: breadcrumbsOf,
  navigation: navigationOf,
  navroot: navrootOf,
};

/** What surrounds every page. */
export const frame: Feature = {
  name: 'frame',
  expanders,
  endpoints: [
    ...Object.entries(expanders).map(([name, expand]): Endpoint => ({
      method: 'GET',
      name: `@${name}`,
      permission: 'View',
      handle: (call) => expand(call, call.item),
    })),
    { method: 'GET', name: '@site', permission: 'Public', on: 'site', handle: siteInfo },
    { method: 'GET', name: '@@site-logo', permission: 'Public', on: 'site', handle: siteLogo },
  ],
};
