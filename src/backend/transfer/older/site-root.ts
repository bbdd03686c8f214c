import { isRecord, textOrNone } from '../../http/params';
import type { Json } from '../../types';

/** The site that an export came from. */
export interface SiteRoot {
  /** What the items' addresses start with. Empty where they are paths already. */
  url: string;
  uid?: string;
  title?: string;
}

const isAbsolute = (address: string): boolean => /^https?:\/\//.test(address);

/** What an item tells of the site's root, if it is the root or lies directly in it. */
export function rootNamedBy(item: Json): SiteRoot | undefined {
  const address = textOrNone(item['@id']).replace(/\/$/, '');
  const root = [item, item.parent].find((found) => isRecord(found) && found['@type'] === 'Plone Site');
  if (!isRecord(root)) return undefined;
  const url = root === item ? address : address.slice(0, address.lastIndexOf('/'));
  return {
    url: isAbsolute(address) ? url : '',
    uid: textOrNone(root.UID) || undefined,
    title: textOrNone(root.title),
  };
}

/** For an export of items that lie deeper. Zope's own port has the site's id in the path, and a public address has none. */
export function guessRoot(address: string): SiteRoot {
  const url = URL.parse(address);
  return { url: !url ? '' : url.origin + (url.port ? `/${url.pathname.split('/')[1]}` : '') };
}

/** A home page that lists what the site holds. */
export const homePageFor = ({ title }: SiteRoot): Json => ({
  '@id': '/',
  '@type': 'Plone Site',
  title: title || 'Home',
  blocks: { title: { '@type': 'title' }, listing: { '@type': 'listing' } },
  blocks_layout: { items: ['title', 'listing'] },
});

/** What people wrote keeps any address that it mentions. */
const PROSE = new Set(['text', 'plaintext', 'title', 'description']);

/** A reviver for `JSON.parse` that turns the old site's addresses into paths, alone and in HTML attributes. */
export function withoutRoot({ url }: SiteRoot): (key: string, value: unknown) => unknown {
  return (key, value) => {
    if (!url || typeof value !== 'string' || PROSE.has(key)) return value;
    if (!value.startsWith(url)) return value.replaceAll(`="${url}/`, '="/').replaceAll(`="${url}"`, '="/"');
    const rest = value.slice(url.length);
    return /^([?#]|$)/.test(rest) ? `/${rest}` : rest.startsWith('/') ? rest : value;
  };
}
