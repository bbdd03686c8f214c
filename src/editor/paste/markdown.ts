import { Marked, type TokenizerAndRendererExtension } from 'marked';

/** A footnote's name, as in `[^1]`. It has no sign that HTML would need escaped. */
const NAME = String.raw`\[\^([\p{L}\p{N}_-]{1,40})\]`;
const REFERENCE = new RegExp(`^${NAME}`, 'u');
const NOTE = new RegExp(String.raw`^${NAME}:[ \t]*(.*(?:\n[ \t]+\S.*)*)\n*`, 'u');

const footnoteReference: TokenizerAndRendererExtension = {
  name: 'footnoteReference',
  level: 'inline',
  tokenizer(source) {
    const [raw, name] = REFERENCE.exec(source) ?? [];
    return raw ? { type: 'footnoteReference', raw, name } : undefined;
  },
  renderer: ({ name }) => `<sup><a href="#_note-${name}">${name}</a></sup>`,
};

/** Without this, the parser takes a note of one word for a link's definition, and shows nothing of it. */
const footnote: TokenizerAndRendererExtension = {
  name: 'footnote',
  level: 'block',
  tokenizer(source) {
    const [raw, name, text = ''] = NOTE.exec(source) ?? [];
    return raw ? { type: 'footnote', raw, name, tokens: this.lexer.inline(text) } : undefined;
  },
  renderer({ name, tokens = [] }) {
    return `<p id="_note-${name}"><sup>${name}</sup> ${this.parser.parseInline(tokens)}</p>`;
  },
};

const parser = new Marked({
  gfm: true,
  // What looks like a tag in plain text is text.
  tokenizer: { html: () => undefined, tag: () => undefined },
  extensions: [footnoteReference, footnote],
});

export const markdownToHtml = (text: string): string => parser.parse(text, { async: false });
