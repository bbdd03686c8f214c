import { Marked } from 'marked';
import { linkElement, safeLink } from '../richtext/links';
import { paragraph } from '../richtext/nodes';
import type { TextElement } from '../richtext/types';
import { fromHtml } from './from-html';
import { MAX_MARKDOWN_LENGTH, MAX_PASTE_LINES, PasteTooLargeError } from './limits';

const MARKDOWN_SIGNS = [
  /^#{1,6} \S/m,
  /^ *([-*+]|\d+[.)]) \S.*\n+ *([-*+]|\d+[.)]) \S/m,
  /^> \S/m,
  /^```/m,
  /^\|? ?:?-{3,}:? ?\|/m,
  /\]\((https?:|\/)[^\s()]*\)/,
  /(^|\s)\*\*[^\s*][^*\n]*\*\*/,
];

// What looks like a tag in plain text is text.
const markdown = new Marked({ gfm: true, tokenizer: { html: () => undefined, tag: () => undefined } });

function looksLikeMarkdown(text: string): boolean {
  return text.length <= MAX_MARKDOWN_LENGTH && MARKDOWN_SIGNS.some((sign) => sign.test(text));
}

/** Reads plain text: as Markdown if it shows signs of that, and else as a paragraph for each line. */
export function fromText(source: string): TextElement[] {
  const text = source.replace(/\r\n?/g, '\n');
  if (looksLikeMarkdown(text)) return fromHtml(markdown.parse(text, { async: false }));
  const url = /^https?:\/\/\S+$/.test(text) && safeLink(text);
  if (url) return [{ type: 'p', children: [linkElement(url, [{ text }])] }];
  const lines = text.includes('\n') ? text.split('\n').filter((line) => line.trim()) : [text];
  if (lines.length > MAX_PASTE_LINES) throw new PasteTooLargeError();
  return lines.filter(Boolean).map((line) => paragraph(line));
}
