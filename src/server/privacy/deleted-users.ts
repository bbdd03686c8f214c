import type { Request, RequestHandler, Response } from 'express';
import { ApiError } from '../../api/errors';
import { canBeEnded, readClaims } from '../../api/token';
import { endSession } from '../session';

/** How long a read trusts the last answer about its user. A write always asks. */
const TRUST_MS = 10_000;
const MOST_REMEMBERED = 10_000;

/** Any user may read their own record. An outage proves nothing, and the request itself will meet it. */
function isDeleted({ locals }: Response, token: string, user: string): Promise<boolean> {
  return locals.api
    .get(`/@users/${encodeURIComponent(user)}`, { headers: { Authorization: `Bearer ${token}` } })
    .then(
      () => false,
      (error: unknown) => error instanceof ApiError && error.status === 404,
    );
}

/**
 * Plone takes a token for as long as it runs, even that of a deleted user, who keeps what was shared with them and
 * what they own. This asks whether the user still exists, and makes the request a visitor's if not.
 */
export function dropDeletedUsers(): RequestHandler {
  const known = new Map<string, { until: number; deleted: Promise<boolean> }>();

  function isOrphan(
    token: string | undefined,
    { method }: Request,
    response: Response,
  ): Promise<boolean> | false {
    const claims = readClaims(token);
    // Zope would read a slash in the name as the end of it, and find nobody.
    if (!token || !claims || canBeEnded(claims) || claims.sub.includes('/')) return false;
    const last = known.get(token);
    if (last && last.until > Date.now() && (method === 'GET' || method === 'HEAD')) return last.deleted;
    if (known.size >= MOST_REMEMBERED) known.clear();
    const deleted = isDeleted(response, token, claims.sub);
    known.set(token, { until: Date.now() + TRUST_MS, deleted });
    return deleted;
  }

  return async (request, response, next) => {
    const { headers, method } = request;
    // It may be a user that is being deleted.
    if (method === 'DELETE') response.on('finish', () => known.clear());
    if (await isOrphan(response.locals.token, request, response)) {
      response.locals.token = undefined;
      endSession(response);
    }
    const bearer = /^bearer /i.test(headers.authorization ?? '')
      ? headers.authorization?.split(/\s+/).at(-1)
      : undefined;
    if (await isOrphan(bearer, request, response)) delete headers.authorization;
    next();
  };
}
