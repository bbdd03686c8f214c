import { flattenToAppURL, getParentUrl, joinPath } from '../../api/urls';
import { hrefOf } from '../../ui/safe-url';

/**
 * Where a Link item leads, as an app path or an absolute address. Plone hands over what it cannot resolve as it was
 * stored: with a variable for the root, by UID, or relative to the Link.
 */
export function linkTarget(stored: unknown, linkPath: string, navigationRoot: string): string | undefined {
  const url = hrefOf(stored);
  if (!url) return undefined;
  const [, variable, below = ''] = /^\$\{(portal|navigation_root)_url\}(.*)$/s.exec(url) ?? [];
  if (variable) return joinPath(variable === 'portal' ? '/' : navigationRoot, below);
  if (/^([a-z][a-z\d+.-]*:|\/)/i.test(url)) return flattenToAppURL(url);
  if (/^[?#]/.test(url)) return linkPath + url;
  // Plone reads `../name` from the Link as if that were a folder, and a name alone from the site's root.
  const folder = url.startsWith('..') ? linkPath : url.startsWith('./') ? getParentUrl(linkPath) : '/';
  const { pathname, search, hash } = new URL(url, `http://site${joinPath(folder, '')}`);
  return pathname + search + hash;
}
