import { useEffect } from 'react';
import type { Content } from '../../api/types';
import { unescaped } from '../../api/urls';
import { anchorMeantBy } from '../../content/headings';

/** Scrolls to the heading that the address's anchor means, where the page has no element of that id. */
export function useFormerAnchor(content: Content | null, hash: string): void {
  useEffect(() => {
    const asked = unescaped(hash.slice(1));
    if (!content || !asked || document.getElementById(asked)) return;
    const anchor = anchorMeantBy(asked, content);
    // A frame later, since a navigation that finds no anchor scrolls to the top.
    const frame = requestAnimationFrame(() => anchor && document.getElementById(anchor)?.scrollIntoView());
    return () => cancelAnimationFrame(frame);
  }, [content, hash]);
}
