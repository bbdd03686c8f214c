import { config } from '../registry/config';
import type { QueryParams } from './types';

export const API_SEGMENT = '/++api++';

/** Paths outside the API that the backend serves: images, files and calendars. */
export const FILE_PATH = /\/(@@(images|download|display-file|site-logo)|@portrait)(\/|$)|\/ics_view$/;

let renderOrigin = '';

/** Makes the request's origin known to `toPublicURL` for one synchronous render, which nothing can interleave. */
export function withOrigin<Result>(origin: string, render: () => Result): Result {
  renderOrigin = origin;
  try {
    return render();
  } finally {
    renderOrigin = '';
  }
}

function siteUrl(): string {
  return config.settings.publicURL || renderOrigin + config.settings.subpathPrefix;
}

/** What follows `base` in `url`, as a path. Null if `url` is not at or below `base`. */
export function pathBelow(base: string, url: string): string | null {
  if (!base || !url.startsWith(base)) return null;
  const rest = url.slice(base.length);
  if (rest.startsWith('/')) return rest.replace(/^\/+/, '/');
  return rest === '' || rest.startsWith('?') || rest.startsWith('#') ? `/${rest}` : null;
}

/** Turns a URL on this site into an app path. Anything else is returned as it is. */
export function flattenToAppURL(url: string): string {
  if (!url?.startsWith('http')) return url;
  const path = pathBelow(siteUrl(), url) ?? pathBelow(config.settings.apiPath, url);
  return path === null ? url : (pathBelow(API_SEGMENT, path) ?? path);
}

export function isInternalURL(url: string | null | undefined): boolean {
  return !!url && /^(\/(?![/\\])|[#.?])/.test(flattenToAppURL(url));
}

/** What goes into `href` or `src`: an app path gains the subpath prefix. */
export function toHref(url: string): string {
  const path = flattenToAppURL(url);
  const { subpathPrefix } = config.settings;
  if (!subpathPrefix || !/^\/(?![/\\])/.test(path)) return path;
  return subpathPrefix + path.replace(/^\/(?=$|[?#])/, '');
}

/** An absolute URL for an app path. On the server it knows the origin while rendering. */
export function toPublicURL(url: string): string {
  const path = flattenToAppURL(url);
  return /^\/(?![/\\])/.test(path) ? siteUrl() + path : path;
}

/** A pattern for this would take quadratic time on an address with a long run of slashes inside it. */
function withoutEndSlashes(path: string): string {
  let end = path.length;
  while (path[end - 1] === '/') end -= 1;
  return path.slice(0, end);
}

/** Joins parts with single slashes: `joinPath('/', 'edit')` is `/edit`. */
export function joinPath(base: string, ...parts: string[]): string {
  return parts.reduce((path, part) => `${withoutEndSlashes(path)}/${part.replace(/^\/+/, '')}`, base);
}

export function getParentUrl(path: string): string {
  return path.replace(/\/[^/]*\/?$/, '') || '/';
}

/** The path of the item that a screen belongs to: `/news/edit` gives `/news`, and the root is `/`. */
export function getBaseUrl(url: string): string {
  let path = withoutEndSlashes(url.replace(/[?#].*/s, ''));
  const routes = config.settings.nonContentRoutes;
  for (const route of routes) if (typeof route !== 'string') path = path.replace(route, '');
  // One ending at most: `/rules/edit` is the form of an item named `rules`.
  const ending = routes.find((route) => typeof route === 'string' && path.endsWith(route));
  if (typeof ending === 'string') path = path.slice(0, path.length - ending.length);
  return path || '/';
}

/** Whether the path names a screen, such as a form or a control panel, rather than an item's own page. */
export function isCmsUi(pathname: string): boolean {
  return getBaseUrl(pathname) !== (withoutEndSlashes(pathname) || '/');
}

/** Whether `path` is `base` or lies below it. An empty base takes in everything. */
export function isWithin(base: string, path: string): boolean {
  const trimmed = withoutEndSlashes(base);
  return trimmed === '' || pathBelow(trimmed, path) !== null;
}

/** Encodes what a path may not hold. Escapes that are already there stay, so encoding twice changes nothing. */
export function encodePath(path: string): string {
  return path.replace(/%(?![\dA-Fa-f]{2})|[^\w%!$&'()*+,./:;=@~-]+/gu, (text) =>
    encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD')),
  );
}

/** Appends parameters to a URL that may have a query already. */
export function withQuery(url: string, params: QueryParams = {}): string {
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries(params)) {
    for (const item of Array.isArray(value) ? value : [value]) {
      if (item !== undefined && item !== null) query.append(key, String(item));
    }
  }
  const text = query.toString();
  return text ? `${url}${url.includes('?') ? '&' : '?'}${text}` : url;
}

/** An address to go back to after login, if it is a path on this site. Null for anything else. */
export function safeReturnPath(value: unknown): string | null {
  // Browsers drop tabs and line breaks from addresses, and read a backslash as a slash.
  return typeof value === 'string' && /^\/(?!\/)[^\\\p{Cc}]*$/u.test(value) ? value : null;
}

/** Whether the server answers a path with something other than a page. */
export function isBackendPath(pathname: string): boolean {
  return (
    FILE_PATH.test(pathname) ||
    isWithin(API_SEGMENT, pathname) ||
    /\/(robots\.txt|sitemap[^/]*\.xml(\.gz)?)$/.test(pathname)
  );
}

/** An address, or a part of one, without its escapes. A broken one stays as it is. */
export function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
