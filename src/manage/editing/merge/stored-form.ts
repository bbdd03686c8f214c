import { flattenToAppURL } from '../../../api/urls';
import { isBlank, isNewFile, isRecord, isSame } from '../../../forms/values';
import { parseDate } from '../../../ui/dates';

// A backend does not hand back exactly what it was sent: it trims text, rewrites dates and links, and describes
// the items that links lead to. None of that is anyone's edit.

/** Keys of a block that follow from its other keys, or from other items. */
const DERIVED = ['image_scales', 'plaintext'];
const FOLLOWED_BY_TEASERS = ['title', 'description', 'head_title'];

const isAddress = (value: unknown): value is string =>
  typeof value === 'string' && /^(\/|https?:)/.test(value);

function plainHtml(html: string): string {
  return html
    .replace(
      /\b(href|src)="([^"]*)"/g,
      (_all, name: string, url: string) => `${name}="${flattenToAppURL(url)}"`,
    )
    .replace(/ ?\/>/g, '>')
    .replaceAll('&nbsp;', '\u00a0');
}

/** A value without what a backend adds to it or spells differently. */
function essence(value: unknown): unknown {
  if (isBlank(value) && typeof value !== 'string') return undefined;
  if (typeof value === 'string') return flattenToAppURL(value) || undefined;
  if (Array.isArray(value)) return value.map(essence);
  if (!isRecord(value)) return value;
  if (value['content-type'] === 'text/html' && typeof value.data === 'string') return plainHtml(value.data);
  if ('token' in value && 'title' in value) return value.token;
  if (isAddress(value['@id'])) return flattenToAppURL(value['@id']);
  const kept = { ...value };
  if (kept['@type'] === 'html' && typeof kept.html === 'string') kept.html = plainHtml(kept.html);
  if (kept['@type'] === 'teaser' && !(kept.overwrite ??= true))
    for (const key of FOLLOWED_BY_TEASERS) delete kept[key];
  for (const key of DERIVED) if (key !== 'plaintext' || kept.value) delete kept[key];
  return Object.fromEntries(Object.entries(kept).map(([key, inner]) => [key, essence(inner)]));
}

function byteLength(base64: string): number {
  return Math.floor((base64.replace(/={1,2}$/, '').length * 3) / 4);
}

/** Whether `stored` is what a backend makes of the field's value, or the block, that it was `sent`. */
export function isStoredFormOf(sent: unknown, stored: unknown): boolean {
  if (isSame(sent, stored)) return true;
  if (isNewFile(sent))
    return isRecord(stored) && stored.filename === sent.filename && stored.size === byteLength(sent.data);
  if (typeof sent === 'number' && typeof stored === 'string') return stored !== '' && sent === Number(stored);
  if (typeof sent === 'string' && typeof stored === 'string') {
    const time = /^\d{4}-\d\d-\d\dT/.test(sent) && parseDate(sent)?.getTime();
    return time ? time === parseDate(stored)?.getTime() : essence(sent.trim()) === essence(stored.trim());
  }
  return isSame(essence(sent), essence(stored));
}
