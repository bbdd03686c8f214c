import type { Request, RequestHandler, Response } from 'express';
import type { ApiClient } from '../api/types';
import type { BackendLink } from './backend-link';
import { HttpError } from './errors';
import { readOrigin } from './origin';
import { readSession } from './session';
import { checkAddress } from './zope-input';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the way that Express's types are extended
  namespace Express {
    /** What `response.locals` holds for every handler, those in `settings.expressMiddleware` included. */
    interface Locals {
      /** The origin that the visitor used, without the subpath prefix. */
      origin: string;
      /** Names the request in the log, in the backend's, and on an error page. */
      requestId: string;
      /** The session's JWT. Absent for a visitor. */
      token?: string;
      /** The backend, as the user of this request. */
      api: ApiClient;
      /** The backend, as a visitor, for answers that anyone may get. */
      publicApi: ApiClient;
      /** The way to the backend, for an answer that is not JSON. */
      backend: BackendLink;
    }
  }
}

/** What the backend is told about who is asking. The address lets it limit failed logins. */
export function identityHeaders(request: Request, response: Response): Record<string, string> {
  const { token, requestId } = response.locals;
  return {
    ...(requestId && { 'X-Request-Id': requestId }),
    ...(token && { Authorization: `Bearer ${token}` }),
    ...(request.ip && { 'X-Forwarded-For': request.ip }),
  };
}

/**
 * Behind a web server's basic authentication, as on staging sites, a browser sends that password with every request.
 * It is not meant for the backend. A program's is, and programs send none of these headers.
 */
function dropWebServersLogin({ headers }: Request): void {
  const isBrowser = headers['sec-fetch-site'] || headers.origin || headers.referer;
  if (isBrowser && /^basic /i.test(headers.authorization ?? '')) delete headers.authorization;
}

/** Checks the address, and sets up what belongs to this request alone. */
export function requestContext(link: BackendLink): RequestHandler {
  return (request, response, next) => {
    checkAddress(request.url);
    const origin = readOrigin(request);
    if (!origin) throw new HttpError(400, 'The request names no valid host.');
    dropWebServersLogin(request);
    const { locals } = response;
    locals.origin = origin;
    locals.backend = link;
    locals.token = readSession(request, response);
    locals.api = link.client(origin, () => identityHeaders(request, response));
    locals.publicApi = locals.token ? link.client(origin, () => ({})) : locals.api;
    next();
  };
}
