import type { BlockData, BlocksContainer } from '../../api/types';
import { hrefOf } from '../../ui/safe-url';
import { isStored, line, link, objectsIn, type Stored, textIn } from '../older/build';
import { fromDraft, isDraft } from '../older/draft';
import { nodesIn, plainText, type RichTextNode } from '../rich-text/nodes';
import { childContainer, getBlocks } from '../tree';

/** The names under which blocks keep what is meant for readers, in reading order. Settings have other names. */
const KICKERS = ['head_title', 'kicker'];
const HEADINGS = ['title', 'heading', 'headline', 'question'];
const TEXTS = [
  'subtitle',
  'description',
  'text',
  'content',
  'body',
  'answer',
  'quote',
  'value',
  'code',
  'html',
  'caption',
  'author',
];
const ADDRESSES = ['href', 'url', 'link', 'linkHref', 'buttonLink', 'ctaLink', 'link_to'];
const LABELS = ['linkTitle', 'buttonText', 'buttonLabel', 'ctaLinkTitle', 'label'];
/** These describe other items, or a query, rather than the block. */
const NOT_CONTENT = /^(styles|query(string)?|(preview_)?image(_scales)?|blocks(_layout)?)$/;

const MAX_DEPTH = 8;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };

function decode(entity: string, hex?: string, decimal?: string, name = ''): string {
  const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
  return code <= 0x10ffff
    ? String.fromCodePoint(code)
    : (Object.hasOwn(ENTITIES, name) && ENTITIES[name]) || entity;
}

/** No backend cleans the HTML in a block that it does not know, so only its text and its links are taken. */
function fromHtml(html: string): RichTextNode[] {
  const lines: RichTextNode[][] = [[]];
  let [url, isHidden]: [string | undefined, boolean] = [undefined, false];
  const decoded = (text: string): string => text.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, decode);
  for (const [index, part] of html.split(/<([/!]?[a-z-][^<>]*)>/i).entries()) {
    if (index % 2 === 0) {
      const text = { text: decoded(part.replace(/\s+/g, ' ')) };
      if (!isHidden) lines.at(-1)?.push(url ? link({ url }, [text]) : text);
    } else if (/^\/?(script|style)\b/i.test(part)) isHidden = !part.startsWith('/');
    else if (/^\/?a\b/i.test(part)) url = decoded(/\shref=(["'])([^"']*)\1/i.exec(part)?.[2] ?? '');
    else if (/^\/?(p|div|h\d|li|tr|br|blockquote)\b/i.test(part)) lines.push([]);
  }
  return lines.filter((nodes) => plainText(nodes).trim()).map((nodes) => line('p', nodes));
}

/** The text in a value, as Slate, Draft.js, HTML or plain text. */
function textOf(value: unknown, canBePlain: boolean): RichTextNode[] {
  if (isDraft(value)) return fromDraft(value);
  if (isStored(value) && textIn(value['content-type']).includes('html')) return fromHtml(textIn(value.data));
  if (objectsIn(value).some(({ children }) => Array.isArray(children))) return nodesIn(value);
  const text = canBePlain ? textIn(value).trim() : '';
  if (/<\/[a-z][a-z\d]*>|<br\b/i.test(text)) return fromHtml(text);
  return text ? [line('p', [{ text }])] : [];
}

const firstOf = (data: Stored, names: string[]): string =>
  names.map((name) => textIn(data[name])).find(Boolean) ?? '';

function ownText(data: Stored, headingType: string): RichTextNode[] {
  const target = ADDRESSES.map((name) => data[name]).find(hrefOf);
  const [url, heading, label] = [hrefOf(target), firstOf(data, HEADINGS), firstOf(data, LABELS)];
  const rest = Object.keys(data).filter((name) => !TEXTS.includes(name) && !NOT_CONTENT.test(name));
  const texts = [
    ...TEXTS.flatMap((name) => textOf(data[name], true)),
    ...rest.flatMap((name) => textOf(data[name], false)),
  ].filter((node) => plainText([node]).trim());
  // A heading is the link's text, unless the link has one of its own.
  const title = withoutTags(heading);
  const linked = url && !label && title ? [link({ url }, [{ text: title }])] : [{ text: title }];
  const name =
    label || (title ? '' : firstOf(objectsIn([target].flat())[0] ?? {}, ['title', 'Title']) || url);
  return [
    ...textOf(firstOf(data, KICKERS), true),
    ...(title ? [line(headingType, linked)] : []),
    ...(texts.length > 0 ? texts : textOf(data.plaintext, true)),
    ...(url && name ? [line('p', [link({ url }, [{ text: name }])])] : []),
  ];
}

const withoutTags = (text: string): string => plainText(textOf(text, true));

function read(data: Stored, shown: BlocksContainer | undefined, depth: number): RichTextNode[] {
  if (depth > MAX_DEPTH || data.hidden === true) return [];
  const listed = data === shown ? [] : getBlocks(data).map(([, block]) => block);
  const parts = Object.entries(data)
    .filter(
      ([name, value]) =>
        !NOT_CONTENT.test(name) && !ADDRESSES.includes(name) && textOf(value, false).length === 0,
    )
    .flatMap(([, value]) => objectsIn([value].flat()));
  return [
    ...ownText(data, depth === 0 ? 'h2' : 'h3'),
    ...[...parts, ...listed].flatMap((part) => read(part, shown, depth + 1)),
  ];
}

/**
 * The headings, text and links in a block of any type, and in the slides or rows that it lists, as Slate nodes. The
 * blocks that it holds in the usual way are left to their own views.
 */
export function recogniseText(block: BlockData): RichTextNode[] {
  return read(block, childContainer(block), 0);
}
