import { briefOf } from '../catalog/brief';
import { imageScalesOf, summaryOf } from '../catalog/summary';
import { isRecord } from '../http/params';
import { can } from '../security/access';
import type { Call, Json } from '../types';
import { mapObjects } from './block-tree';
import { directUrl, resolveLink, targetOf, toStoredLink } from './links';

const LINK_KEYS = ['@id', 'url', 'href', 'preview_image'];
const TEASER_KEYS = ['title', 'description', 'head_title'];

function linksOf(object: Json): Array<[key: string, link: string]> {
  const keys = object['@type'] === 'URL' ? ['value', ...LINK_KEYS] : LINK_KEYS;
  return keys.flatMap((key) =>
    typeof object[key] === 'string' ? [[key, object[key]] as [string, string]] : [],
  );
}

/** Blocks, or any JSON field, with links to items by UID and without what reading adds. */
export function storeLinks(call: Call, value: unknown): unknown {
  return mapObjects(value, ({ image_scales, ...object }) => {
    for (const [key, link] of linksOf(object)) object[key] = toStoredLink(call, link);
    return object;
  });
}

function resolveObject(call: Call, object: Json, editing: boolean): Json {
  for (const [key, link] of linksOf(object)) {
    const { url, target, hidden } = resolveLink(call, link);
    // The editor copies a target's title and more next to the link.
    if (hidden && key === '@id' && !editing) return { '@id': url };
    if (hidden) delete object.image_scales;
    // An editor saves what they read, so for them a link keeps leading to the item itself.
    object[key] = (!editing && target?.suffix === '' && directUrl(call, target.item)) || url;
    const scales = target && imageScalesOf(call, briefOf(call.db, target.item));
    if (scales) object.image_scales = scales;
  }
  return object;
}

/** Gives a teaser today's title, summary and image of its target, or nothing of one that is hidden or gone. */
function refreshTeaser(call: Call, teaser: Json, editing: boolean): Json {
  const first: unknown = Array.isArray(teaser.href) ? teaser.href[0] : { '@id': teaser.href };
  if (!isRecord(first) || typeof first['@id'] !== 'string' || first['@id'] === '') return teaser;
  const item = targetOf(call, first['@id'])?.item;
  if (item ? !can(call, 'View', item) : resolveLink(call, first['@id']).hidden) {
    // A hidden or deleted target can come back, so an editor's save must not drop the link to it.
    // For readers even the teaser's own texts go, because those start as copies of the target's.
    const blanks = Object.fromEntries(TEASER_KEYS.map((key) => [key, '']));
    return editing ? teaser : { ...teaser, ...blanks, href: [], preview_image: undefined };
  }
  // One from before teasers followed their targets holds text of its own.
  if (!('overwrite' in teaser)) return { ...teaser, overwrite: true };
  if (!item) return editing || first['@id'].startsWith('http') ? teaser : { ...teaser, href: [] };
  const summary = summaryOf(call, item);
  const followed = teaser.overwrite ? [] : TEASER_KEYS;
  return {
    ...teaser,
    ...Object.fromEntries(followed.map((key) => [key, summary[key]])),
    href: [{ ...first, ...summary }],
  };
}

/** Stored blocks as this user gets them. `editing` says that they may save them again. */
export function resolveLinks(call: Call, value: unknown, editing: boolean): unknown {
  const refreshed = mapObjects(value, (object) =>
    object['@type'] === 'teaser' ? refreshTeaser(call, object, editing) : object,
  );
  return mapObjects(refreshed, (object) => resolveObject(call, object, editing));
}
