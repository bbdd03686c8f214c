import { isInternalURL } from '../../api/urls';
import { safeEmbedUrl } from '../../ui/safe-url';

/** The address, if a map's frame may show it. */
export function mapUrl(address: unknown): string | undefined {
  const url = safeEmbedUrl(address);
  if (!url || !/^https?:\/\//i.test(url) || !URL.canParse(url)) return undefined;
  const { origin, pathname } = new URL(url);
  // A page of this site in a frame could hold itself, or dress up a button that acts for the visitor.
  return isInternalURL(origin + pathname) ? undefined : url;
}
