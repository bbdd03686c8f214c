import type { NavigationEntry } from '../../api/types';
import { briefOf } from '../catalog/brief';
import { filterFor, inFolder } from '../catalog/indexes';
import { search } from '../catalog/search';
import { urlOf } from '../content/address';
import { exceptDefaultPageOf } from '../content/default-page';
import { ancestorsOf, type Item } from '../content/items';
import { readInteger } from '../http/params';
import { LIMITS } from '../limits';
import { can } from '../security/access';
import { getSetting } from '../settings/registry';
import type { Call, Json } from '../types';
import { navigationRoot } from './navigation-root';

/** Gives the function that lists a folder's part of the navigation, by the site's settings. */
function childLister(call: Call, current: Item): (folder: Item) => Item[] {
  const setting = <Value>(name: string): Value => getSetting<Value>(call.site, `plone.${name}`);
  const most = LIMITS.navigationEntriesPerFolder;
  const size = Math.min(readInteger(call.query.get('expand.navigation.breadth'), 'breadth', most), most);
  const showExcluded = setting<boolean>('show_excluded_items');
  // An empty list of types or states shows nothing, where an empty criterion would show all.
  const shared = [
    filterFor(call, 'portal_type', { query: ['', ...setting<string[]>('displayed_types')] }),
    filterFor(call, 'is_folderish', { query: setting('nonfolderish_tabs') ? [] : ['true'] }),
    filterFor(call, 'review_state', {
      query: setting('filter_on_workflow') ? ['', ...setting<string[]>('workflow_states_to_show')] : [],
    }),
    // That setting shows an excluded item only to those who are in it.
    {
      sql: "(exclude_from_nav = 0 OR instr(?, path || '/') = 1)",
      params: [showExcluded ? `${current.path}/` : ''],
    },
  ];
  return (folder) =>
    search(call, {
      filters: [inFolder(folder), exceptDefaultPageOf(folder), ...shared],
      sort: [{ index: 'getObjPositionInParent' }],
      page: { start: 0, size },
    }).items;
}

export function navigationOf(call: Call, item: Item): Json {
  const { site, db, query } = call;
  const depth = Math.min(
    readInteger(query.get('expand.navigation.depth'), 'depth', 1),
    LIMITS.navigationDepth,
  );
  const listChildren = childLister(call, item);
  let listed = 0;
  function entriesOf(folder: Item, levels: number): NavigationEntry[] {
    const children = listed < LIMITS.navigationEntries ? listChildren(folder) : [];
    listed += children.length;
    return children.map((child) => {
      const { nav_title, title, description = '' } = briefOf(db, child);
      const items = levels > 1 && child.folderish ? entriesOf(child, levels - 1) : [];
      return {
        '@id': urlOf(call, child),
        title: nav_title || title || child.name,
        description,
        review_state: child.state,
        items,
      };
    });
  }
  const root = navigationRoot(db, item);
  const home = { '@id': urlOf(call, root), title: 'Home', description: '', review_state: null, items: [] };
  const tabs = getSetting(site, 'plone.generate_tabs') ? entriesOf(root, depth) : [];
  return { '@id': `${urlOf(call, item)}/@navigation`, items: [home, ...tabs] };
}

export function breadcrumbsOf(call: Call, item: Item): Json {
  const { db } = call;
  const root = navigationRoot(db, item);
  const trail = [...ancestorsOf(db, item), item].filter(({ depth }) => depth > root.depth);
  const items = trail.map((step) => {
    const brief = can(call, 'View', step) ? briefOf(db, step) : {};
    return { '@id': urlOf(call, step), title: brief.nav_title || brief.title || step.name };
  });
  return { '@id': `${urlOf(call, item)}/@breadcrumbs`, root: urlOf(call, root), items };
}
