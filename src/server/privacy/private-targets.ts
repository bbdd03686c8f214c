import { ApiError } from '../../api/errors';
import { getParentUrl, joinPath } from '../../api/urls';
import type { Ask } from './caller';

/** How many levels up from an address that names nothing its item is looked for. */
const MOST_LEVELS = 4;

/**
 * Plone answers an old address or a UID with the item's present address, whoever asks, and a name is made from a
 * title. This gives the refusal that the user would meet at `target`, to be answered in place of the redirect.
 */
export async function refusalAt(ask: Ask, target: string): Promise<ApiError | undefined> {
  if (target.includes('/require_login')) return undefined;
  let path = target.replace(/(\/(@|%40)|[?#]).*/s, '') || '/';
  let missing: ApiError | undefined;
  for (let level = 0; level < MOST_LEVELS; level += 1) {
    if (path === '/') return undefined;
    const error: unknown = await ask(joinPath(path, '@breadcrumbs')).then(
      () => undefined,
      (failure: unknown) => failure,
    );
    if (!(error instanceof ApiError)) return undefined;
    if (error.status !== 404) return error.status === 401 || error.status === 403 ? error : undefined;
    missing = error;
    path = getParentUrl(path);
  }
  return missing;
}
