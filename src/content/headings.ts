import type { BlockData, BlocksContainer } from '../api/types';
import { FRAME_IDS } from './frame-ids';
import { blockConfigOf } from './load-blocks';
import { isLeaf, nodesIn, plainText, type RichTextNode } from './rich-text/nodes';
import { walkBlocks } from './tree';

export interface Heading {
  level: number;
  text: string;
  /** The heading's `id` in the page. */
  anchor: string;
}

/** The anchor of a heading's text, spelled as in Volto so that links to sections survive a move. */
export function slugify(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-');
}

const runOf = (node: RichTextNode): string =>
  isLeaf(node)
    ? node.text.trim()
    : nodesIn(node.children)
        .map((child) => plainText([child]).trim())
        .join(' ');

/** What Volto makes a text block's anchor of: the runs of its first line, with no space between them. */
function anchorText({ value }: BlockData): string {
  return nodesIn(nodesIn(value)[0]?.children).map(runOf).join('');
}

const byPage = new WeakMap<object, Map<string, Heading>>();

/** A page's headings by block id, in reading order. Equal texts get numbered anchors. */
export function headingsOf(page: BlocksContainer): Map<string, Heading> {
  const known = byPage.get(page);
  if (known) return known;
  const headings = new Map<string, Heading>();
  const uses = new Map(FRAME_IDS.map((id) => [id, 1]));
  walkBlocks(page, (id, data) => {
    const [level, stored] = blockConfigOf(data['@type'])?.tocEntry?.(data) ?? [];
    const text = typeof stored === 'string' && stored.trim();
    if (!level || !text || headings.has(id)) return;
    const slug = slugify(anchorText(data) || text) || id;
    let count = uses.get(slug) ?? 0;
    let anchor = slug;
    while (uses.has(anchor)) anchor = `${slug}-${count++}`;
    uses.set(slug, count).set(anchor, 1);
    headings.set(id, { level, text, anchor });
  });
  byPage.set(page, headings);
  return headings;
}

/** The anchor that an older link means: Volto once named a heading after its block, and spellings of its text differ. */
export function anchorMeantBy(asked: string, page: BlocksContainer): string | undefined {
  const bare = (text: string): string => slugify(text).replaceAll('-', '');
  const headings = headingsOf(page);
  const named = [...headings.values()].find(({ text }) => bare(text) === bare(asked));
  return (headings.get(asked) ?? named)?.anchor;
}
