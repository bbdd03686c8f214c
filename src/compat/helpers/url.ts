import type { ImageField } from '../../api/types';
import {
  API_SEGMENT,
  flattenToAppURL,
  getBaseUrl as itemPath,
  getParentUrl as parentPath,
  isInternalURL as isInternal,
  toPublicURL as publicUrl,
} from '../../api/urls';
import { config } from '../../registry/config';
import { matchPath } from '../../router/match';

const EMAIL = /^[^\s@:/]+@[^\s@]+\.[^\s@]+$/;

/** In Volto the site root's path is the empty string, and add-ons append to it. */
const appendable = (path: string): string => (path === '/' ? '' : path);

export function getBaseUrl(url: string | null | undefined): string | undefined {
  return url == null ? undefined : appendable(itemPath(url));
}

export const getParentUrl = (url: string): string => appendable(parentPath(url));

/** A path that another application serves is not internal. */
export function isInternalURL(url: unknown): boolean {
  if (typeof url !== 'string' || !isInternal(url)) return false;
  const path = flattenToAppURL(url).replace(/[?#].*/s, '');
  return !config.settings.externalRoutes.some((route) =>
    matchPath(path, typeof route === 'string' ? route : route.match),
  );
}

/** Without an address, it is the site's own. */
export const toPublicURL = (url?: string | null): string =>
  url ? publicUrl(url) : publicUrl('/').slice(0, -1);

export const stripQuerystring = (url: string): string => url.replace(/\?.*/s, '');

export const getId = (url: string): string => stripQuerystring(url).replace(/.*\//s, '');

/** The screen that an address names, or `view`. */
export function getView(url: string): string {
  const path = stripQuerystring(url).replace(/\/+$/, '');
  return path.slice(appendable(itemPath(path)).length).split('/')[1] ?? 'view';
}

export function flattenHTMLToAppURL(html: string): string {
  return html.replace(/https?:\/\/[^\s"'<>]+/g, flattenToAppURL);
}

export function expandToBackendURL(path: string): string {
  const flat = flattenToAppURL(path);
  return /^https?:/.test(flat) ? flat : toPublicURL(`${API_SEGMENT}/${flat.replace(/^\/+/, '')}`);
}

export function stripSubpathPrefix(url: string): string {
  const { subpathPrefix } = config.settings;
  return subpathPrefix && `${url}/`.startsWith(`${subpathPrefix}/`)
    ? url.slice(subpathPrefix.length) || '/'
    : url;
}

/** The address in a field, however it is stored. A list gives a list. */
export function getFieldURL(field: unknown): unknown {
  if (Array.isArray(field)) return field.map(getFieldURL);
  if (typeof field !== 'object' || !field) return typeof field === 'string' ? flattenToAppURL(field) : field;
  const item = field as Record<string, unknown>;
  const keys = item['@type'] === 'URL' ? ['value', 'url', 'href'] : ['@id', 'url', 'href'];
  return getFieldURL(keys.map((key) => item[key]).find(Boolean)) ?? field;
}

/** An image field in the form that search results have: its addresses start from the item at `path`. */
export function flattenScales(path: string, image?: ImageField & { base_path?: string }): object | undefined {
  if (!image) return undefined;
  const base = `${appendable(flattenToAppURL(image.base_path || path))}/`;
  function relative<Scale extends { download: string }>(scale: Scale): Scale {
    const address = flattenToAppURL(scale.download ?? '');
    return { ...scale, download: address.startsWith(base) ? address.slice(base.length) : address };
  }
  const scales = Object.entries(image.scales ?? {}).map(([name, scale]) => [name, relative(scale)]);
  return { ...relative(image), scales: Object.fromEntries(scales) };
}

export function isUrl(text: unknown): boolean {
  if (typeof text !== 'string' || /\s/.test(text)) return false;
  if (/^[a-z][a-z\d+.-]*:\/\//i.test(text)) return URL.canParse(text);
  return /^([^./@:]+\.)+[a-z]{2,}(:\d+)?([/?#]|$)/i.test(text);
}

export const isMail = (text: unknown): boolean => EMAIL.test(String(text).replace(/^mailto:/i, ''));

export const isTelephone = (text: string): boolean => /^(tel:)?\+?[\d(][\d ()./-]{4,}$/.test(text);

export const normaliseMail = (email: string): string => (/^mailto:/i.test(email) ? email : `mailto:${email}`);

export const normalizeTelephone = (number: string): string =>
  /^tel:/i.test(number) ? number : `tel:${number}`;

export function normalizeUrl(url: string): string {
  const text = url.trim();
  return /^([./#]|[a-z][a-z\d+-]*:(?!\d))/i.test(text) ? text : `http://${text}`;
}

export const removeProtocol = (url: string): string => url.replace(/^https?:\/\//, '');

interface CheckedUrl {
  url: string;
  isValid: boolean;
  isMail: boolean;
  isTelephone: boolean;
}

export function checkAndNormalizeUrl(text: string): CheckedUrl {
  const kind = { isMail: isMail(text), isTelephone: isTelephone(text) };
  if (!text) return { ...kind, url: text, isValid: false };
  if (kind.isMail) return { ...kind, url: normaliseMail(text), isValid: true };
  if (kind.isTelephone) return { ...kind, url: normalizeTelephone(text), isValid: true };
  const url = normalizeUrl(text);
  return { ...kind, url, isValid: isInternalURL(url) || isUrl(url) };
}

export const URLUtils = {
  checkAndNormalizeUrl,
  isMail,
  isTelephone,
  isUrl,
  normaliseMail,
  normalizeTelephone,
  normalizeUrl,
};
