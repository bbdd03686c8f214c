import express, { type Request, type RequestHandler, type Response, Router } from 'express';
import { ApiError } from '../api/errors';
import { readClaims } from '../api/token';
import { API_SEGMENT, getBaseUrl, isWithin, safeReturnPath, toHref } from '../api/urls';
import { HttpError } from './errors';
import { endSession, startSession, visibleToken } from './session';

const BODY_LIMIT = '16kb';

/** The session endpoint that a request means, in any spelling that the backend would accept. */
function endpointOf({ method, path }: Request): string | undefined {
  const decoded = method === 'POST' ? decodeURIComponent(path) : '';
  return isWithin(API_SEGMENT, decoded)
    ? /\/@(login|login-renew|logout)(?=\/|$)/.exec(decoded)?.[1]
    : undefined;
}

async function obtainToken(response: Response, path: string, data?: unknown): Promise<string> {
  const answer = await response.locals.api.post<{ token?: string }>(path, { data });
  if (!answer?.token || !readClaims(answer.token)) {
    throw new ApiError({ status: 502, code: 'malformed', message: 'The backend sent no token.' });
  }
  startSession(response, answer.token);
  return answer.token;
}

/** Phones add a space after a word that they complete, and no user name has one at either end. */
function withTrimmedLogin(body: Record<string, unknown> | undefined): unknown {
  return typeof body?.login === 'string' ? { ...body, login: body.login.trim() } : body;
}

/** Resolves with false if the backend could not be told, so that a copy of the token would still work. The cookie always goes. */
async function logOut(response: Response): Promise<boolean> {
  endSession(response);
  if (!response.locals.token) return true;
  return response.locals.api.post('/@logout').then(
    () => true,
    // Plone answers 400 for a token that it has revoked already.
    (error: unknown) => error instanceof ApiError && error.status < 500,
  );
}

/** Turns the backend's tokens into the session cookie, for the app and for forms sent without JavaScript. */
export function sessionRoutes(): Router {
  const router = Router();

  // A program that brings its own credentials is left to the proxy.
  const forCookies: RequestHandler = (request, response, next) =>
    next(
      endpointOf(request) && (response.locals.token || !request.headers.authorization) ? undefined : 'route',
    );

  router.post(/./, forCookies, express.json({ limit: BODY_LIMIT }), async (request, response) => {
    const name = endpointOf(request);
    if (name === 'logout') {
      if (await logOut(response)) return void response.sendStatus(204);
      throw new HttpError(
        503,
        'The cookie is cleared, but the backend could not be told to end the session.',
      );
    }
    if (name === 'login') response.locals.token = undefined;
    const token = await obtainToken(response, `/@${name}`, withTrimmedLogin(request.body));
    // A program that logs in needs the whole token. A page's script must not get it.
    const fromBrowser = request.headers.origin !== undefined || request.headers.cookie !== undefined;
    response.set('Cache-Control', 'no-store').json({ token: fromBrowser ? visibleToken(token) : token });
  });

  router.post(/\/login$/, express.urlencoded({ limit: BODY_LIMIT }), async (request, response) => {
    const { login, password, return_url: wanted } = (request.body ?? {}) as Record<string, unknown>;
    const target =
      safeReturnPath(wanted ?? request.query.return_url) ?? safeReturnPath(getBaseUrl(request.path)) ?? '/';
    response.locals.token = undefined;
    try {
      await obtainToken(response, '/@login', withTrimmedLogin({ login, password }));
      response.redirect(303, toHref(target));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const query = new URLSearchParams({ return_url: target, failed: String(error.status) });
      response.redirect(303, toHref(`${safeReturnPath(request.path) ?? '/login'}?${query}`));
    }
  });

  router.post(/\/logout$/, async (_request, response) => {
    response.redirect(303, toHref((await logOut(response)) ? '/' : '/logout?unconfirmed=1'));
  });

  return router;
}
