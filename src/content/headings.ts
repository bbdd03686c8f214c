import type { BlocksContainer } from '../api/types';
import { blockConfigOf } from './load-blocks';
import { walkBlocks } from './tree';

export interface Heading {
  level: number;
  text: string;
  /** The heading's `id` in the page. */
  anchor: string;
}

/** Ids that the page's frame uses. */
const TAKEN = ['root', 'main', 'navigation', 'footer', 'view', 'page-document', 'comments', 'portico-boot'];

/** The anchor of a heading's text, spelled as in Volto so that links to sections survive a move. */
export function slugify(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

const byPage = new WeakMap<object, Map<string, Heading>>();

/** A page's headings by block id, in reading order. Equal texts get numbered anchors. */
export function headingsOf(page: BlocksContainer): Map<string, Heading> {
  const known = byPage.get(page);
  if (known) return known;
  const headings = new Map<string, Heading>();
  const uses = new Map(TAKEN.map((id) => [id, 1]));
  walkBlocks(page, (id, data) => {
    const [level, stored] = blockConfigOf(data['@type'])?.tocEntry?.(data) ?? [];
    const text = typeof stored === 'string' && stored.trim();
    if (!level || !text || headings.has(id)) return;
    const slug = slugify(text) || id;
    let count = uses.get(slug) ?? 0;
    let anchor = slug;
    while (uses.has(anchor)) anchor = `${slug}-${count++}`;
    uses.set(slug, count).set(anchor, 1);
    headings.set(id, { level, text, anchor });
  });
  byPage.set(page, headings);
  return headings;
}
