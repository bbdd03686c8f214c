import { flattenToAppURL } from '../api/urls';

export const EMAIL = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)*$/;

/** What someone meant by a typed address: a bare host gains `https://`, and one on this site becomes a path. */
export function completeAddress(typed: string): string {
  const text = typed.trim();
  if (!text.includes(':') && !text.includes('/') && EMAIL.test(text)) return `mailto:${text}`;
  return flattenToAppURL(
    /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?([/?#]|$)/u.test(text) ? `https://${text}` : text,
  );
}

/** Whether text is a path on the site, one of Plone's `${portal_url}` links, or a URL that runs no script. */
export function isAddress(text: string): boolean {
  if (/^([/#?]|\.\.?\/|\$\{\w+\})/.test(text)) return true;
  return URL.canParse(text) && !/^(javascript|data|vbscript):$/.test(new URL(text).protocol);
}
