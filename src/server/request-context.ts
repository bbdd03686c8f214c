import type { Request, RequestHandler, Response } from 'express';
import type { ApiClient } from '../api/types';
import type { BackendLink } from './backend-link';
import { HttpError } from './errors';
import { readOrigin } from './origin';
import { readSession } from './session';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the way that Express's types are extended
  namespace Express {
    /** What `response.locals` holds for every handler, those in `settings.expressMiddleware` included. */
    interface Locals {
      /** The origin that the visitor used, without the subpath prefix. */
      origin: string;
      /** The session's JWT. Absent for a visitor. */
      token?: string;
      /** The backend, as the user of this request. */
      api: ApiClient;
      /** The backend, as a visitor, for answers that anyone may get. */
      publicApi: ApiClient;
    }
  }
}

/** What the backend is told about who is asking. The address lets it limit failed logins. */
export function identityHeaders(request: Request, response: Response): Record<string, string> {
  const { token } = response.locals;
  return {
    ...(token && { Authorization: `Bearer ${token}` }),
    ...(request.ip && { 'X-Forwarded-For': request.ip }),
  };
}

function checkPath(path: string): void {
  let decoded: string;
  try {
    decoded = decodeURIComponent(path);
  } catch {
    throw new HttpError(400, 'The address holds a broken percent escape.');
  }
  // Zope acts on these wherever they stand: they would lead above the site, or rewrite its address.
  if (
    !path.startsWith('/') ||
    /(^|\/)(\.\.?|VirtualHost(Base|Root)|_vh_[^/]*|aq_parent)(\/|$)|[\\\0]/.test(decoded)
  ) {
    throw new HttpError(400, 'The address holds a path segment that is not allowed.');
  }
}

/** Checks the address, and sets up what belongs to this request alone. */
export function requestContext(link: BackendLink): RequestHandler {
  return (request, response, next) => {
    checkPath(request.url.replace(/\?.*/s, ''));
    const origin = readOrigin(request);
    if (!origin) throw new HttpError(400, 'The request names no valid host.');
    const { locals } = response;
    locals.origin = origin;
    locals.token = readSession(request, response);
    locals.api = link.client(origin, () => identityHeaders(request, response));
    locals.publicApi = locals.token ? link.client(origin, () => ({})) : locals.api;
    next();
  };
}
