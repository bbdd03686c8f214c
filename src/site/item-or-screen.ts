import { ApiError } from '../api/errors';
import { isCmsUi, isInternalURL, joinPath } from '../api/urls';
import { Redirect } from '../async-connect/redirect';
import type { AppLocation, LoaderContext } from '../registry/types';
import { isSamePath, screenAt } from '../router/screen-address';

/** Asking for the bare address would have Plone render its own page of that name. */
const PROBE = '@breadcrumbs';

/** Whether an address is a screen's that gives way to an item or a redirect there. */
function isContested({ pathname, search }: AppLocation): boolean {
  if (!isCmsUi(pathname)) return false;
  const { essential, ownParameter } = screenAt(pathname) ?? {};
  return !essential && !(ownParameter && new URLSearchParams(search).has(ownParameter));
}

/**
 * What the backend has at an address that is also a screen's, as a page named "Rules" is on an imported site: an
 * item, a redirect, or nothing.
 */
export async function rivalOfScreen({
  location,
  helpers,
  signal,
}: LoaderContext): Promise<'item' | Redirect | null> {
  if (!isContested(location)) return null;
  const path = joinPath(location.pathname, PROBE);
  try {
    const answer = await helpers.api.get<{ '@id'?: string }>(path, { checkUrl: true, signal });
    // Plone also answers for an item of that name in a folder further up, under that item's own address.
    return isSamePath(answer?.['@id'] ?? '', path) ? 'item' : null;
  } catch (error) {
    const target = error instanceof ApiError && error.code === 'moved' ? error.location : undefined;
    if (!target || !isInternalURL(target) || !target.endsWith(`/${PROBE}`)) return null;
    return new Redirect((target.slice(0, -PROBE.length - 1) || '/') + location.search + location.hash, 301);
  }
}

/** Renaming an item leaves a redirect behind, which must not keep a screen from those who have a right to it. */
export function screenOutranksRedirect({ location, getState }: LoaderContext): boolean {
  return !!screenAt(location.pathname)?.right?.(getState());
}
