import { badRequest, notFound } from './errors';

export const SITE_ID = 'Plone';

export interface Address {
  /** The site's public address. */
  base: string;
  /** The decoded path below the site. */
  segments: string[];
  /** Whether the path went through `++api++`. */
  api: boolean;
  query: URLSearchParams;
}

function decode(segment: string): string {
  try {
    const text = decodeURIComponent(segment);
    if (!/[\0/]/.test(text)) return text;
  } catch {
    // Refused below.
  }
  throw badRequest('The address holds a character that is not allowed, or is not percent-encoded UTF-8.');
}

/** Reads a request's target as Zope does, virtual hosting included. */
export function parseAddress(target: string, host = 'localhost'): Address {
  const [, pathname = '', search = ''] = /^([^?]*)\??(.*)$/s.exec(target) ?? [];
  const parts = pathname.split('/').filter(Boolean).map(decode);
  const api = parts.includes('++api++');
  let segments = parts.filter((part) => part !== '++api++');
  let origin = `http://${host}`;
  if (segments[0] === 'VirtualHostBase') {
    origin = `${segments[1]}://${segments[2]}`;
    segments = segments.slice(3);
  }
  if (segments.shift() !== SITE_ID) throw notFound(`The site is at /${SITE_ID}.`);

  let prefix = `/${SITE_ID}`;
  if (segments[0] === 'VirtualHostRoot') {
    segments.shift();
    prefix = '';
    while (segments[0]?.startsWith('_vh_')) prefix += `/${segments.shift()?.slice(4)}`;
  }
  const url = URL.parse(origin);
  if (!url || !/^https?:$/.test(url.protocol)) throw badRequest('The host in the address is not valid.');
  // Zope takes `b_start:int=25`, as Plone's own links write it, for `b_start=25`.
  const query = new URLSearchParams(search.replace(/((?:^|&)\w+)(?::|%3A)int=/gi, '$1='));
  return { base: url.origin + encodePath(prefix), segments, api, query };
}

/** Percent-encodes a path, leaving the `@` of endpoints and views as Zope does. */
export function encodePath(path: string): string {
  return /^[\w./@~-]*$/.test(path)
    ? path
    : encodeURIComponent(path).replaceAll('%2F', '/').replaceAll('%40', '@');
}
