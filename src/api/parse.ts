/** Keys that hold addresses. Text that merely looks like one, in a title or a paragraph, is left alone. */
const ADDRESS_KEYS =
  '@id|url|href|download|getURL|getRemoteUrl|remoteUrl|root|first|last|prev|next|base_path|portrait|source|target|plone\\.site_logo';

const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** Most processes serve one origin, so remembering the last pattern is enough. */
let last: { sites: string; pattern: RegExp } | undefined;

function patternFor(siteUrls: string[]): RegExp {
  const sites = siteUrls.join(' ');
  if (last?.sites !== sites) {
    const site = siteUrls.map(escapeRegExp).join('|');
    const source = `("(?:${ADDRESS_KEYS})": ?")(?:${site})(?:/\\+\\+api\\+\\+)?(?:/+|(?=["?#]))`;
    last = { sites, pattern: new RegExp(source, 'g') };
  }
  return last.pattern;
}

/**
 * Parses an answer, turning addresses on the site into app paths, so that no origin gets into the state.
 * It works on the text, which is several times cheaper than walking the result. That is safe because a quote
 * inside a JSON string is escaped, so `"url": "` can only be structure.
 */
export function parseAnswer(text: string, siteUrls: string[]): unknown {
  if (siteUrls.length === 0) return JSON.parse(text);
  return JSON.parse(text.replace(patternFor(siteUrls), '$1/'));
}
