import { flattenToAppURL } from '../../api/urls';

export const isPath = (text: string): boolean => /^\/(?!\/)[^\p{Cc}]*$/u.test(text);

/** The form in which the backend stores a path: no origin, no escapes and no closing slash. */
export function storedPath(address: string): string {
  const path = flattenToAppURL(address.trim());
  if (!isPath(path)) return path;
  const bare = path.normalize().replace(/(?<=[^/])\/+$/, '');
  try {
    return decodeURI(bare);
  } catch {
    return bare;
  }
}
