import { slugify } from '../../content/headings';
import { newBlockId } from '../../content/operations/new-block-id';
import { safeLink } from '../richtext/links';
import { textOf } from '../richtext/nodes';
import type { TextElement } from '../richtext/types';
import { levelOf } from './outline';

/** The ids that a paste gives. Others are not kept: they could be those of the page's frame, or of an earlier paste. */
export const PASTED_ID = /^at-[\da-f]{8}$/;

/** Names that word processors make up for footnotes and bookmarks. Without their target they mean nothing. */
export const PRIVATE_NAME = /^#(_|sd(foot|end)note)/;

/** A link's `data`. Links to one place share it, so that its address can be set once that place has been read. */
export interface LinkData {
  url: string;
}

function namesOf(element: Element): string[] {
  const names = [element.getAttribute('id'), element.localName === 'a' && element.getAttribute('name')];
  return names.filter((name): name is string => !!name);
}

function splitAddress(link: Element): { page: string; name: string } {
  const [page = '', fragment = ''] = (link.getAttribute('href') ?? '').split('#', 2);
  try {
    return { page, name: decodeURIComponent(fragment) };
  } catch {
    return { page, name: fragment };
  }
}

/**
 * A browser writes its page's address before each `#name` that it copies. That page is the one whose links name the
 * most places in the paste. One could be chance, and a footnote with its way back has two.
 */
function copiedPage(links: Array<{ page: string; name: string }>): string {
  const namesByPage = new Map<string, Set<string>>();
  for (const { page, name } of links)
    namesByPage.set(page, (namesByPage.get(page) ?? new Set<string>()).add(name));
  const [best] = [...namesByPage].sort(([, one], [, other]) => other.size - one.size);
  return best && best[1].size > 1 ? best[0] : '';
}

/** Keeps the links within a pasted document, such as those to its footnotes, pointing at their targets. */
export class Anchors {
  private readonly links = new Map<string, LinkData>();
  private readonly targets = new Map<string, TextElement>();
  private readonly page: string;
  private waiting: string[] = [];

  constructor(body: Element) {
    const names = new Set([...body.querySelectorAll('[id], a[name]')].flatMap(namesOf));
    const inner = [...body.querySelectorAll('a[href*="#"]')]
      .map(splitAddress)
      .filter(({ name }) => names.has(name));
    this.page = copiedPage(inner);
    for (const { page, name } of inner) {
      if (page === '' || page === this.page)
        this.links.set(name, { url: safeLink(`${page}#${name}`) ?? '#' });
    }
  }

  /** Where an `<a>` leads, if it is safe and leads anywhere. */
  linkOf(element: Element): LinkData | undefined {
    const { page, name } = splitAddress(element);
    const inner = (page === '' || page === this.page) && this.links.get(name);
    if (inner) return inner;
    const url = safeLink(element.getAttribute('href') ?? '');
    return url && !PRIVATE_NAME.test(url) ? { url } : undefined;
  }

  /** The reader has come to an element. If links name it, they lead to the line that is being read, or the next. */
  pass(element: Element): void {
    if (this.links.size > 0) this.waiting.push(...namesOf(element).filter((name) => this.links.has(name)));
  }

  arrive(line: TextElement): void {
    for (const name of this.waiting) if (!this.targets.has(name)) this.targets.set(name, line);
    this.waiting = [];
  }

  /** Gives each target an id, and its links their address. A page makes the anchors of `blocks` that are headings. */
  resolve(blocks: TextElement[]): void {
    const uses = new Map<string, number>();
    const slugs = new Map<TextElement, string>();
    for (const heading of blocks.filter((node) => levelOf(node) !== undefined)) {
      const slug = slugify(textOf(heading).trim());
      const count = uses.get(slug) ?? 0;
      uses.set(slug, count + 1);
      slugs.set(heading, count > 0 ? `${slug}-${count}` : slug);
    }
    for (const [name, line] of this.targets) {
      const anchor =
        slugs.get(line) || (line.id ??= PASTED_ID.test(name) ? name : `at-${newBlockId().slice(0, 8)}`);
      this.links.get(name)!.url = `#${anchor}`;
    }
  }
}
