import type { BlockData } from '../../api/types';

/** A teaser starts with copies of these from its target. */
const COPIED = ['title', 'description', 'head_title', 'preview_image'];

/**
 * Plone empties the `href` of a teaser whose target the reader may not view, and leaves the target's title and summary
 * beside it. Such a teaser shows nothing, but the texts would be in the page's state. This removes them, in place.
 */
export function blankDeadTeasers(container: unknown): void {
  const { blocks, data } = (container ?? {}) as { blocks?: unknown; data?: { blocks?: unknown } };
  for (const block of Object.values(blocks ?? data?.blocks ?? {}) as Array<BlockData | null>) {
    if (block?.['@type'] === 'teaser' && Array.isArray(block.href) && block.href.length === 0)
      for (const key of COPIED) delete block[key];
    blankDeadTeasers(block);
  }
}
