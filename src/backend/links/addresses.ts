import type { Fields, Item } from '../content/items';
import { mapObjects } from '../fields/block-tree';
import { mapHtmlLinks } from '../fields/html';

/** The attribute in the table `links` of a link that is stored as an address, not by UID. */
export const BY_ADDRESS = 'byAddress';

const LINK_KEYS = ['@id', 'url', 'href', 'remoteUrl'];
const NO_HOST = 'site.invalid';

function linksIn(fields: Fields): string[] {
  const links: string[] = [];
  mapObjects(fields, (object) => {
    for (const [key, value] of Object.entries(object)) {
      if (typeof value !== 'string') continue;
      if (LINK_KEYS.includes(key)) links.push(value);
      if (key === 'html' || key === 'data') mapHtmlLinks(value, (link) => (links.push(link), link));
    }
    return object;
  });
  return links.filter((link) => !/^$|^#|resolveuid\//i.test(link));
}

/** An address as `links` holds it: its decoded path without a view, after `//host` if it names a host. */
export function addressKey(link: string, from = ''): string | undefined {
  const url = URL.parse(link, `http://${NO_HOST}${from}`);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  const path = url.pathname.replace(/\/(@|%40).*|\/view$|\/$/, '');
  const host = url.host === NO_HOST ? '' : `//${url.host}`;
  try {
    return host + decodeURIComponent(path).replaceAll('\0', '');
  } catch {
    return host + path;
  }
}

/**
 * The addresses that an item links to, such as those in an HTML block. The site's own host is not known here, so
 * links to every host are among them.
 */
export function linkedAddresses(item: Item, fields: Fields): string[] {
  return linksIn(fields).flatMap((link) => addressKey(link, item.path) || []);
}
