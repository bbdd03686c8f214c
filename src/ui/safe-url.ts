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

const HOST = /^([a-z\d-]{1,63}\.){1,8}([a-z]{2,24})(:\d+)?([/?#]|$)/i;
/** Endings that make `name.ending` a file beside the page rather than a host. */
const FILE_ENDING =
  /^(html?|aspx?|php|pdf|txt|csv|(doc|xls|ppt)x?|od[tsp]|zip|png|jpe?g|gif|svg|webp|tiff?|mp[34]|webm)$/i;

/** Adds the scheme that an author left out of a host's or a mailbox's address, as Volto does when it shows a link. */
function completed(url: unknown): unknown {
  if (typeof url !== 'string') return url;
  const text = url.trim();
  if (/^[\w.+-]{1,64}@[\w-]+(\.[\w-]+)+(\?|$)/.test(text)) return `mailto:${text}`;
  const ending = HOST.exec(text)?.[2];
  return ending && !FILE_ENDING.test(ending) ? `https://${text}` : url;
}

/** The address in a link field, which blocks store as text, as an item, or as a list of one item. */
export function hrefOf(value: unknown): string | undefined {
  const first: unknown = Array.isArray(value) ? value[0] : value;
  return safeUrl(
    completed(typeof first === 'object' ? (first as { '@id'?: unknown } | null)?.['@id'] : first),
  );
}
