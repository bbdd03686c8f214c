import { PASTED_ID, PRIVATE_NAME } from '../paste/anchors';
import { MAX_PASTE_LINES } from '../paste/limits';
import { safeLink } from '../richtext/links';

const KEPT_TAGS = /^(p|h[2-4]|blockquote|ul|ol|li|strong|b|em|i|u|del|s|sub|sup|code|br|a)$/;

function isKept(tag: string, { name, value }: Attr): boolean {
  if (name === 'id') return PASTED_ID.test(value);
  if (tag === 'ol')
    return (name === 'start' && /^\d+$/.test(value)) || (name === 'type' && /^[ai]$/i.test(value));
  return tag === 'a' && name === 'href' && !!safeLink(value) && !PRIVATE_NAME.test(value);
}

/** Whether the rich text editor can hold all of this HTML. If not, editing it there would lose something. */
export function isEditableHtml(html: string): boolean {
  const elements = [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('head *, body *')];
  // It is read as a paste is, and an element can start one line and end another.
  if (elements.length >= MAX_PASTE_LINES / 2) return false;
  return elements.every(
    ({ localName, attributes }) =>
      KEPT_TAGS.test(localName) && [...attributes].every((attribute) => isKept(localName, attribute)),
  );
}
