/** Characters on the clipboard. Word's HTML for a book of 300 pages has about 3 million. */
export const MAX_PASTE_LENGTH = 10_000_000;

/** Characters of RTF that are searched for pictures. It spends two on each byte of one. */
export const MAX_RTF_LENGTH = 50_000_000;

/** Paragraphs, list items and table cells in one paste. */
export const MAX_PASTE_LINES = 10_000;

/** Longer plain text is not read as Markdown, whose parser slows down sharply on some input. */
export const MAX_MARKDOWN_LENGTH = 200_000;

/** Nor is a text that is as much work as one paragraph with more signs, such as `*` and `[`, than this. */
export const MAX_MARKDOWN_SIGNS = 2_000;

export class PasteTooLargeError extends Error {
  constructor() {
    super(`A paste may hold ${MAX_PASTE_LINES} paragraphs and ${MAX_PASTE_LENGTH} characters at most.`);
  }
}
