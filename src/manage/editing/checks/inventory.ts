import type { BlockData, Content } from '../../../api/types';
import { blockConfigOf } from '../../../content/load-blocks';
import { pictureMarkersIn } from '../../../content/picture-marker';
import { isLeaf, MAX_TEXT_DEPTH, nodesIn, plainText } from '../../../content/rich-text/nodes';
import { walkBlocks } from '../../../content/tree';
import { isRecord } from '../../../forms/values';
import { hrefOf } from '../../../ui/safe-url';

/** Something on a page that can be checked. `block` is the path of the block that holds it. */
export type Part = { block?: string[] } & (
  | { kind: 'image'; address: string; alt?: string }
  | { kind: 'missing-image'; text: string }
  | { kind: 'heading'; level: number; text: string }
  /** Without `text`, the link is a block's setting and takes its words from elsewhere. */
  | { kind: 'link'; address: string; text?: string }
);

const markersIn = (text: string): Part[] =>
  pictureMarkersIn(text).map((marker) => ({ kind: 'missing-image', text: marker }));

function linksInText(value: unknown, depth = 0): Part[] {
  if (depth > MAX_TEXT_DEPTH) return [];
  return nodesIn(value).flatMap((node): Part[] => {
    if (isLeaf(node)) return [];
    if (node.type !== 'link' && node.type !== 'a') return linksInText(node.children, depth + 1);
    // Links of the older type `a` keep their address in one of several places below `data.link`.
    const { internal, external, email } = (node.data?.link ?? {}) as Record<string, Record<string, unknown>>;
    const address = hrefOf(
      node.data?.url ?? internal?.internal_link ?? external?.external_link ?? email?.email_address,
    );
    return [{ kind: 'link', address: address ?? '', text: plainText(node.children) }];
  });
}

function partsOfHtml(html: string): Part[] {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  return [...body.querySelectorAll('img, a[href], h1, h2, h3, h4, h5, h6')].flatMap((element): Part[] => {
    const text = element.textContent + (element.querySelector('img')?.alt ?? '');
    if (element.tagName === 'A') return [{ kind: 'link', address: element.getAttribute('href') ?? '', text }];
    if (element.tagName !== 'IMG') return [{ kind: 'heading', level: Number(element.tagName[1]), text }];
    return [
      { kind: 'image', address: element.getAttribute('src') ?? '', alt: element.getAttribute('alt') ?? '' },
    ];
  });
}

function partsOfBlock(data: BlockData): Part[] {
  const [level, text = ''] = blockConfigOf(data['@type'])?.tocEntry?.(data) ?? [];
  const image = data['@type'] === 'image' && hrefOf(data.url);
  // A pasted picture has its `alt` from the start. A block that was only added, and left blank, has none.
  const isPlaceholder = data['@type'] === 'image' && !data.url && data.alt !== undefined;
  const rows = isRecord(data.table) ? nodesIn(data.table.rows) : [];
  const texts = [data.value, ...rows.flatMap((row) => nodesIn(row.cells).map((cell) => cell.value))];
  const targets = [data.href, data.linkHref].flatMap((setting) => hrefOf(setting) ?? []);
  return [
    ...(level ? [{ kind: 'heading', level, text } as const] : []),
    ...(image ? [{ kind: 'image', address: image, alt: String(data.alt ?? '') } as const] : []),
    ...(isPlaceholder ? [{ kind: 'missing-image', text: String(data.alt ?? '') } as const] : []),
    ...texts.flatMap((value) => [...markersIn(plainText(value)), ...linksInText(value)]),
    ...targets.map((address) => ({ kind: 'link', address }) as const),
    ...(data['@type'] === 'html' && typeof data.html === 'string' ? partsOfHtml(data.html) : []),
  ];
}

/** An item's images, headings and links in reading order: those of its blocks, then of its rich text fields. */
export function partsOf(item: Content): Part[] {
  const parts: Part[] = [];
  walkBlocks(item, (id, data, ancestors) => {
    const block = [...ancestors.map(([outer]) => outer), id];
    parts.push(...partsOfBlock(data).map((part) => ({ ...part, block })));
  });
  for (const value of Object.values(item)) {
    if (isRecord(value) && value['content-type'] === 'text/html' && typeof value.data === 'string')
      parts.push(...markersIn(value.data), ...partsOfHtml(value.data));
  }
  if (item.remoteUrl) parts.push({ kind: 'link', address: item.remoteUrl });
  return parts;
}
