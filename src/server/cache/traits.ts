// What an answer may depend on besides its address. A trait is a header's name, or one of the three below.
import type { IncomingHttpHeaders } from 'node:http';
import { parse } from 'cookie';
import type { Request, RequestHandler } from 'express';
import { LANGUAGE_COOKIE } from '../../i18n/locale';
import type { Answer } from './capture';

/** Code has read the headers as a whole, so no two requests count as alike. */
export const EVERYTHING = '*';
const CLIENT_ADDRESS = ':ip';
const LANGUAGE = ':language';

/** Express and the compression read these to send an answer, which does not depend on them. */
const TRANSPORT = /^(accept-encoding|if-.+|cache-control)$/;

interface Watch {
  /** The headers themselves. Reading them is not noted. */
  headers: IncomingHttpHeaders;
  ip?: string;
  read: Set<string>;
}

const watches = new WeakMap<Request, Watch>();

export const watchOf = (request: Request): Watch =>
  watches.get(request) ?? { headers: request.headers, read: new Set() };

/** Notes which headers are read from here on: by add-ons' middleware, or by components that it hands the request. */
export const watchReads: RequestHandler = (request, _response, next) => {
  const { headers, rawHeaders, ip } = request;
  const read = new Set<string>();
  const noting = <Value>(trait: string | symbol, value: Value): Value => {
    if (typeof trait === 'string' && !TRANSPORT.test(trait)) read.add(trait);
    return value;
  };
  watches.set(request, { headers, ip, read });
  request.headers = new Proxy(headers, {
    get: (_target, name) => noting(name, Reflect.get(headers, name)),
    has: (_target, name) => noting(name, name in headers),
    ownKeys: () => noting(EVERYTHING, Reflect.ownKeys(headers)),
  });
  Object.defineProperties(request, {
    rawHeaders: { get: () => noting(EVERYTHING, rawHeaders) },
    ip: { get: () => noting(CLIENT_ADDRESS, ip), configurable: true },
  });
  next();
};

/** From here on only Portico reads the client's address, to tell the backend. */
export function stopWatchingAddress(request: Request): void {
  const watch = watches.get(request);
  if (watch) Object.defineProperty(request, 'ip', { value: watch.ip });
}

/** What an answer depends on: what add-ons read for it, and what its `Vary` names. */
export function traitsOf({ headers }: Answer, request: Request, isPage: boolean): string[] {
  const declared =
    String(headers.vary ?? '')
      .toLowerCase()
      .match(/[^,\s]+/g) ?? [];
  // Of the cookies, pages read the language alone, and the backend gets none. Plone does not say that it reads the other two.
  const own = isPage ? [LANGUAGE] : ['accept', 'accept-language'];
  return [
    ...own,
    ...declared.filter((name) => name !== 'cookie' && !TRANSPORT.test(name)),
    ...watchOf(request).read,
  ];
}

/** The request's values of these traits, as one text. */
export function variantOf(traits: string[], request: Request): string {
  const { headers, ip } = watchOf(request);
  function valueOf(trait: string): unknown {
    if (trait === LANGUAGE) return headers.cookie && parse(headers.cookie)[LANGUAGE_COOKIE];
    return trait === CLIENT_ADDRESS ? (ip ?? request.ip) : headers[trait];
  }
  return JSON.stringify(traits.map((trait) => [trait, valueOf(trait)]));
}
