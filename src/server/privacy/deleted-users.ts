import type { Request, RequestHandler, Response } from 'express';
import { ApiError } from '../../api/errors';
import { canBeEnded, readClaims } from '../../api/token';
import { endSession } from '../session';

/** How long a read trusts the last answer about its user. A write always asks. */
const TRUST_MS = 10_000;
const MOST_REMEMBERED = 10_000;

function tokenOf({ headers }: Request, { locals }: Response): string | undefined {
  return locals.token ?? /^Bearer (\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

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

  return async (request, response, next) => {
    if (request.method === 'DELETE') response.on('finish', () => known.clear());
    const token = tokenOf(request, response);
    const claims = readClaims(token);
    // Zope would read a slash in the name as the end of it, and find nobody.
    if (!token || !claims || canBeEnded(claims) || claims.sub.includes('/')) return next();

    let answer = known.get(token);
    const reads = request.method === 'GET' || request.method === 'HEAD';
    if (!answer || !reads || answer.until < Date.now()) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      answer = { until: Date.now() + TRUST_MS, deleted: isDeleted(response, token, claims.sub) };
      known.set(token, answer);
    }
    if (await answer.deleted) {
      if (response.locals.token) endSession(response);
      response.locals.token = undefined;
      delete request.headers.authorization;
    }
    next();
  };
}
