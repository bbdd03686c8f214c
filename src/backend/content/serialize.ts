import type { Content, Summary } from '../../api/types';
import { briefOf } from '../catalog/brief';
import { inFolder } from '../catalog/indexes';
import { resultsOf } from '../catalog/results';
import type { Search } from '../catalog/search';
import { sortOf } from '../catalog/search-params';
import { summaryOf } from '../catalog/summary';
import { directUrl } from '../fields/links';
import { presentFields } from '../fields/present';
import { pageOf } from '../http/batch';
import { queryValues, readFlag } from '../http/params';
import { readRows } from '../querystring/rows';
import { typeOf } from '../schema/types';
import { can } from '../security/access';
import { visibleTo } from '../security/visible';
import type { Call, Json } from '../types';
import { urlOf } from './address';
import { type Fields, fieldsOf, type Item, itemsWhere, parentOf } from './items';
import { isoTime } from './time';

export interface SerializeOptions {
  /** Stored values to show instead of today's, such as an old version's. */
  fields?: Fields;
  version?: string | number;
  /** Leaves out the children and the expanders. */
  bare?: boolean;
}

function components(call: Call, item: Item): Json {
  const wanted = queryValues(call.query, 'expand').flatMap((list) => list.split(','));
  const expanders = call.site.features.flatMap((feature) => Object.entries(feature.expanders ?? {}));
  return Object.fromEntries(
    expanders.map(([name, expand]) => [
      name,
      wanted.includes(name) ? expand(call, item) : { '@id': `${urlOf(call, item)}/@${name}` },
    ]),
  );
}

/** A published item may sit in a private folder, of which this tells no more than the address does. */
function parentSummary(call: Call, parent: Item): Summary {
  if (can(call, 'View', parent)) return summaryOf(call, parent);
  return { '@id': urlOf(call, parent), '@type': parent.type, title: parent.name, description: '' };
}

function neighbours(call: Call, item: Item, parent: Item): Json {
  if (!briefOf(call.db, parent).nextPreviousEnabled) return { previous_item: {}, next_item: {} };
  const visible = visibleTo(call);
  const beside = (side: string, direction: string): Json => {
    const condition = `parent = ? AND position ${side} ? AND ${visible.sql} ORDER BY position ${direction} LIMIT 1`;
    const [found] = itemsWhere(call.db, condition, parent.id, item.position, ...visible.params);
    return found ? summaryOf(call, found) : {};
  };
  return { previous_item: beside('<', 'DESC'), next_item: beside('>', 'ASC') };
}

/** The search that gives an item's `items`: a folder's children, or a Collection's results. */
function listingOf(
  call: Call,
  item: Item,
  { query, sort_on, sort_reversed, limit }: Fields,
): Search | undefined {
  const page = pageOf({ query: call.query, body: {} });
  if (item.folderish) {
    return { filters: [inFolder(item)], sort: [{ index: 'getObjPositionInParent' }], page, scope: item };
  }
  if (item.type !== 'Collection' || !Array.isArray(query) || query.length === 0) return undefined;
  const sort = sortOf([String(sort_on ?? '')], sort_reversed ? ['reverse'] : []);
  return { ...readRows({ ...call, item }, query), sort, page, limit: Number(limit) || 0 };
}

function listed(call: Call, item: Item, fields: Fields): Json {
  const listing = readFlag(call.query.get('include_items'), true) && listingOf(call, item, fields);
  return listing
    ? resultsOf(call, listing, call.query.has('fullobjects') ? wholeItems(call) : undefined)
    : {};
}

/** An item's JSON. It does not check that the user may view the item. */
export function serializeItem(call: Call, item: Item, options: SerializeOptions = {}): Content {
  const { site, db } = call;
  const { fields = fieldsOf(db, item), version = 'current', bare } = options;
  const parent = item.parent === null ? undefined : parentOf(db, item);
  const content = {
    ...presentFields(call, item, fields, options.version),
    '@id': urlOf(call, item),
    '@type': item.type,
    UID: item.uid,
    id: item.name,
    type_title: typeOf(site, item).title,
    review_state: item.state,
    layout: item.layout,
    is_folderish: item.folderish,
    parent: parent ? parentSummary(call, parent) : {},
    ...(parent && {
      created: isoTime(item.created),
      modified: isoTime(item.modified),
      version,
      ...neighbours(call, item, parent),
    }),
    targetUrl: directUrl(call, item),
    allow_discussion: false,
    lock: {},
    working_copy: null,
    working_copy_of: null,
    ...(!bare && { '@components': components(call, item), ...listed(call, item, fields) }),
  };
  return Object.assign(content, ...site.features.map((feature) => feature.describe?.(call, item))) as Content;
}

/** How a search with `fullobjects` shows its results. */
export function wholeItems(call: Call): (item: Item) => Content {
  return (item) => serializeItem(call, item, { bare: true });
}
