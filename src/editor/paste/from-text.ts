import { linkElement, safeLink } from '../richtext/links';
import { paragraph } from '../richtext/nodes';
import type { TextElement } from '../richtext/types';
import { fromHtml } from './from-html';
import { fromRange } from './from-range';
import { MAX_MARKDOWN_LENGTH, MAX_MARKDOWN_SIGNS, MAX_PASTE_LINES, PasteTooLargeError } from './limits';
import { markdownToHtml } from './markdown';

const MARKDOWN_SIGNS = [
  /^#{1,6} \S/m,
  /^ *([-*+]|\d+[.)]) \S.*\n(?:\n| +\S.*\n){0,20} *([-*+]|\d+[.)]) \S/m,
  /^ *[-*+] \[[ xX]\] \S/m,
  /^\[\^[^\]\s]{1,40}\]: /m,
  /^> \S/m,
  /^ *```/m,
  /^\|? ?:?-{3,}:? ?\|/m,
  /\]\((https?:|\/)[^\s()]*\)/,
  /(^|\s)\*\*[^\s*][^*\n]*\*\*/,
];

/** A line that opens with a hundred quotes, bullets or indents. The parser would recurse for each. */
const DEEP_NESTING = /^(?:[ \t>]|[-*+][ \t]|\d+[.)][ \t]){100}/m;

/** A link's address in which the next one begins. The parser's time grows with the cube of their number. */
const OPEN_LINK = /\]\([^()]*(?=\]\()/g;
const MAX_OPEN_LINKS = 20;

/** The parser's time grows with the square of the number of inline signs in a paragraph or a bullet's text. */
function isQuickToParse(text: string): boolean {
  if (text.length > MAX_MARKDOWN_LENGTH || DEEP_NESTING.test(text)) return false;
  if ((text.match(OPEN_LINK)?.length ?? 0) > MAX_OPEN_LINKS) return false;
  const cost = text
    .split(/\n(?=\n|[-*+] \S)/)
    .reduce((sum, piece) => sum + (piece.match(/[*_~`<[\\]/g)?.length ?? 0) ** 2, 0);
  return cost <= MAX_MARKDOWN_SIGNS ** 2;
}

function looksLikeMarkdown(text: string): boolean {
  return isQuickToParse(text) && MARKDOWN_SIGNS.some((sign) => sign.test(text));
}

/** Reads plain text: as a spreadsheet's range or as Markdown if it shows signs of that, and else as a paragraph for each line. */
export function fromText(source: string): TextElement[] {
  const text = source.replace(/\r\n?/g, '\n');
  const table = text.includes('\n') && fromRange(text);
  if (table) return [table];
  if (looksLikeMarkdown(text)) return fromHtml(markdownToHtml(text));
  const url = /^https?:\/\/\S+$/.test(text) && safeLink(text);
  if (url) return [{ type: 'p', children: [linkElement(url, [{ text }])] }];
  const lines = text.includes('\n') ? text.split('\n').filter((line) => line.trim()) : [text];
  if (lines.length > MAX_PASTE_LINES) throw new PasteTooLargeError();
  return lines.filter(Boolean).map((line) => paragraph(line));
}
