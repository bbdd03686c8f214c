import type { Translate } from '../../i18n/translate';

/** The relation that the backend keeps for links in blocks and text. */
export const LINK_RELATION = 'isReferencing';

export function relationTitle(name: string, t: Translate): string {
  if (name === LINK_RELATION) return t({ id: 'Link in the text' });
  return name === 'relatedItems' ? t({ id: 'Related items' }) : name;
}
