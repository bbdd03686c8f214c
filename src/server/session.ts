import { parse, serialize } from 'cookie';
import type { Request, Response } from 'express';
import { isCurrent, readClaims, SESSION_COOKIE, withoutSignature } from '../api/token';
import { config } from '../registry/config';

/** The cookie that Plone sets for itself at login. */
const PLONE_COOKIE = '__ac';

export function cookiesOf(request: Request): Record<string, string | undefined> {
  return request.headers.cookie ? parse(request.headers.cookie) : {};
}

function setCookie(response: Response, name: string, value: string, expires: Date | undefined): void {
  const { subpathPrefix, readableToken } = config.settings;
  const secure = response.locals.origin.startsWith('https:');
  const options = {
    path: subpathPrefix || '/',
    httpOnly: !readableToken,
    sameSite: 'lax',
    secure,
    expires,
  } as const;
  response.append('Set-Cookie', serialize(name, value, options));
}

export function startSession(response: Response, token: string): void {
  const expiry = readClaims(token)?.exp;
  setCookie(response, SESSION_COOKIE, token, expiry === undefined ? undefined : new Date(expiry * 1000));
}

export function endSession(response: Response): void {
  for (const name of [SESSION_COOKIE, PLONE_COOKIE]) setCookie(response, name, '', new Date(0));
}

/** The request's session token. One that is unreadable or has run out is cleared, and counts as none. */
export function readSession(request: Request, response: Response): string | undefined {
  const token = cookiesOf(request)[SESSION_COOKIE];
  if (token === undefined || isCurrent(readClaims(token))) return token;
  endSession(response);
  return undefined;
}

/** The token as scripts may see it. */
export function visibleToken(token: string): string {
  return config.settings.readableToken ? token : withoutSignature(token);
}
