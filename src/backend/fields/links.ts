import { briefOf } from '../catalog/brief';
import { sitePath, urlOf } from '../content/address';
import { type Item, itemAt, itemByUid } from '../content/items';
import { navigationRoot } from '../frame/navigation-root';
import { followRedirect } from '../redirects/store';
import { can } from '../security/access';
import type { Call } from '../types';

/** Links to items are stored by UID, so that they survive a move. */
const UID_LINK = /^(?:\.\.?\/|\/|\$\{\w+\}\/)*resolve[Uu]id\/([\w-]+)(.*)$/s;

export interface Target {
  item: Item;
  /** A view, query or fragment after the item's address. */
  suffix: string;
}

export function uidsIn(text: string): string[] {
  return [...text.matchAll(/resolve[Uu]id\/([\w-]+)/g)].map(([, uid = '']) => uid);
}

function uidLink({ base }: Call, link: string): [uid: string, suffix: string] | undefined {
  const [, uid, suffix = ''] =
    UID_LINK.exec(link.startsWith(`${base}/`) ? link.slice(base.length) : link) ?? [];
  return uid ? [uid, suffix] : undefined;
}

/** The item on this site that a link leads to, by UID, by path or through a redirect. */
export function targetOf(call: Call, link: string): Target | undefined {
  const { db } = call;
  const byUid = uidLink(call, link);
  if (byUid) {
    const item = itemByUid(db, byUid[0]);
    return item && { item, suffix: byUid[1] };
  }
  const end = link.search(/\/@@|[?#]|$/);
  const path = sitePath(call, link.slice(0, end));
  if (!path) return undefined;
  const item = itemAt(db, path) ?? itemAt(db, followRedirect(db, path.split('/').slice(1)) ?? path);
  return item && { item, suffix: link.slice(end) };
}

export function toStoredLink(call: Call, link: string, prefix = '../'): string {
  const target = targetOf(call, link);
  return target ? `${prefix}resolveuid/${target.item.uid}${target.suffix}` : link;
}

/** Where those who cannot edit a File, and visitors to a Link, go instead of to its page. */
export function directUrl(call: Call, item: Item): string | undefined {
  if (item.type === 'File' && !can(call, 'Modify portal content', item))
    return `${urlOf(call, item)}/@@download/file`;
  if (item.type !== 'Link' || call.user.id !== null) return undefined;
  const { remoteUrl } = briefOf(call.db, item);
  return remoteUrl ? linkItemTarget(call, item, remoteUrl) : undefined;
}

/** Where a link that `item` holds in a field leads. Its navigation root is the folder of its language. */
export function linkItemTarget(call: Call, item: Item, link: string): string {
  const root = (): string => urlOf(call, navigationRoot(call.db, item));
  return resolveLink(call, uidLink(call, link) ? link : link.replace(/^\$\{navigation_root_url\}/, root)).url;
}

/**
 * A stored link as this user gets it, and its item if they may view it. A link to what they may not view
 * keeps its UID: the path would give away the title.
 */
export function resolveLink(call: Call, link: string): { url: string; target?: Target; hidden?: boolean } {
  const target = uidLink(call, link) && targetOf(call, link);
  if (!target) {
    const url = link.replace(/^\$\{(portal_url|navigation_root_url)\}/, () => call.base);
    // A UID that no item has is a deleted item's, which may have been private.
    return { url, hidden: uidLink(call, link) !== undefined };
  }
  const { item, suffix } = target;
  if (can(call, 'View', item)) return { url: urlOf(call, item) + suffix, target };
  return { url: `${call.base}/resolveuid/${item.uid}${suffix}`, hidden: true };
}
