import { isLeaf, textOf } from '../richtext/nodes';
import type { TextElement } from '../richtext/types';

/** While a document is read, its own title is a heading above the first level. */
export const TITLE_TYPE = 'h0';

/** The page's title is its only first-level heading. */
const HIGHEST = 2;
/** Volto shows a lower heading as a paragraph, so one is made only where two levels would else become one. */
const LOWEST_IN_VOLTO = 4;
const LOWEST = 6;

export function levelOf({ type }: { type: string }): number | undefined {
  return /^h\d$/.test(type) ? Number(type[1]) : undefined;
}

/**
 * Gives headings the levels of a page, and keeps different levels apart. A level stays as it is where it can, since a
 * piece of a page may be pasted among its like. For a whole document, the highest becomes the page's second level.
 */
export function levelHeadings(nodes: TextElement[], { isWhole = false } = {}): void {
  const levels = [...new Set(nodes.flatMap((node) => levelOf(node) ?? []))].sort();
  const fitted = new Map<number | undefined, number>();
  let last = HIGHEST - 1;
  for (const level of levels) {
    last = Math.min(Math.max(last + 1, isWhole ? 0 : Math.min(level, LOWEST_IN_VOLTO)), LOWEST);
    fitted.set(level, last);
  }
  for (const node of nodes) {
    const level = fitted.get(levelOf(node));
    if (level) node.type = `h${level}`;
  }
}

/** LibreOffice's HTML has "1.2Costs" where its plain text has "1.2 Costs". This puts the space back. */
export function spaceHeadingNumbers(nodes: TextElement[], plainText: string): void {
  const headings = nodes.filter((node) => levelOf(node) !== undefined);
  if (headings.length === 0) return;
  const squeeze = (text: string): string => text.replace(/\s/g, '');
  const plainLines = new Map(plainText.split('\n').map((line) => [squeeze(line), line.trim()]));
  for (const heading of headings) {
    const text = textOf(heading);
    const plain = plainLines.get(squeeze(text)) ?? '';
    const at = text.split('').findIndex((sign, index) => sign !== plain[index]);
    const lacksSpace = at > 0 && /\s/.test(plain.charAt(at)) && /\S/.test(text.charAt(at));
    const [first] = heading.children;
    if (lacksSpace && first && isLeaf(first) && at <= first.text.length) {
      first.text = `${first.text.slice(0, at)} ${first.text.slice(at)}`;
    }
  }
}
