/**
 * A text as its difference from another: stretches to copy from that one, and new text between them.
 * It is applied with native string operations, because reading an old version applies up to fifty in a row.
 */
export type Delta = Array<string | [start: number, end: number]>;

/** Cuts after each JSON object, HTML tag and sentence, so that an edit leaves the other pieces as they were. */
const PIECE = /[^}>.]*[}>.]|[^}>.]+/g;

/** A shorter piece, such as `]}`, occurs all over, so it can go on with a copy but not begin one. */
const SHORTEST_ANCHOR = 16;

export function createDelta(base: string, text: string): Delta {
  const anchors = new Map<string, number>();
  for (const { 0: piece, index } of base.matchAll(PIECE)) {
    if (piece.length >= SHORTEST_ANCHOR) anchors.set(piece, index);
  }
  const delta: Delta = [];
  for (const [piece] of text.matchAll(PIECE)) {
    const last = delta.at(-1);
    if (Array.isArray(last) && base.startsWith(piece, last[1])) {
      last[1] += piece.length;
      continue;
    }
    const start = anchors.get(piece);
    if (start !== undefined) delta.push([start, start + piece.length]);
    else if (typeof last === 'string') delta[delta.length - 1] = last + piece;
    else delta.push(piece);
  }
  return delta;
}

export function applyDelta(base: string, delta: Delta): string {
  return delta.map((part) => (typeof part === 'string' ? part : base.slice(...part))).join('');
}
