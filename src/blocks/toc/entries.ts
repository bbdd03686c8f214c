import type { Heading } from '../../content/headings';

export interface TocEntry extends Heading {
  /** The same as `text`, under the name that add-ons' variations read. */
  title: string;
  items: TocEntry[];
}

/** Puts each heading under the nearest one before it of a higher rank. */
export function nestHeadings(headings: Heading[]): TocEntry[] {
  const top: TocEntry[] = [];
  const open: TocEntry[] = [];
  for (const heading of headings) {
    const entry = { ...heading, title: heading.text, items: [] };
    while ((open.at(-1)?.level ?? 0) >= heading.level) open.pop();
    (open.at(-1)?.items ?? top).push(entry);
    open.push(entry);
  }
  return top;
}
