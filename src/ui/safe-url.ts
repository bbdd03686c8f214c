const LINK_SCHEMES = /^(https?|mailto|tel|sms|ftps?|webcal)$/i;
const EMBED_SCHEMES = /^https?$/i;

function withScheme(url: unknown, allowed: RegExp): string | undefined {
  if (typeof url !== 'string') return undefined;
  // Browsers ignore these characters, so "java\nscript:" is a scheme too.
  const clean = url.replace(/\p{Cc}/gu, '').trim();
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(clean)?.[1];
  return clean && (!scheme || allowed.test(scheme)) ? clean : undefined;
}

/** A stored address that may go into `href`: a relative one, or one whose scheme runs no script. */
export function safeUrl(url: unknown): string | undefined {
  return withScheme(url, LINK_SCHEMES);
}

/** A stored address that may go into the `src` of a frame or a player. */
export function safeEmbedUrl(url: unknown): string | undefined {
  return withScheme(url, EMBED_SCHEMES);
}

/** The address in a link field, which blocks store as text, as an item, or as a list of one item. */
export function hrefOf(value: unknown): string | undefined {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  return safeUrl(typeof first === 'object' ? (first as { '@id'?: unknown } | null)?.['@id'] : first);
}
