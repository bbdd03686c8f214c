import type { ClientRequest, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import type { Request, RequestHandler, Response } from 'express';
import { timeoutFor } from '../api/patience';
import { API_SEGMENT, FILE_PATH, pathBelow } from '../api/urls';
import { config } from '../registry/config';
import type { BackendLink } from './backend-link';
import { HttpError } from './errors';
import { askingAs } from './privacy/caller';
import { refusalAt } from './privacy/private-targets';
import { identityHeaders } from './request-context';
import { FILE_POLICY } from './security';
import { endWhenSilent } from './silence';
import { callBackend } from './upstream';
import { bodyType, checkedForm } from './zope-input';

/** Cookies are not among them: the backend sees the session as a bearer token, and sets none of its own. */
const REQUEST_HEADERS =
  /^(accept|accept-language|authorization|content-(type|length)|transfer-encoding|range|if-.+|prefer|lock-token|tus-.+|upload-.+|x-csrf-token|x-http-method-override)$/;
const RESPONSE_HEADERS =
  /^(content-(type|length|disposition|range|encoding|language)|accept-ranges|etag|last-modified|cache-control|expires|retry-after|allow|link|preference-applied|tus-.+|upload-.+|x-robots-tag)$/;

function pick(headers: IncomingMessage['headers'], allowed: RegExp): OutgoingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => allowed.test(name)));
}

/** The path that a redirect leads to, if that is on this site. */
function pathOf(location: string, siteUrls: string[]): string | undefined {
  const path = [
    ...siteUrls.map((url) => pathBelow(url, location)),
    location.startsWith('/') ? location : null,
  ].find(Boolean);
  return path ? (pathBelow(API_SEGMENT, path) ?? path) : undefined;
}

/** Keeps a client that follows a redirect on the public origin, and in the API if that is where it was. */
function publicLocation(location: string, siteUrls: string[], api: boolean): string {
  const path = pathOf(location, siteUrls);
  return path ? siteUrls[0] + (api ? API_SEGMENT : '') + path : location;
}

function copyHead(answer: IncomingMessage, request: Request, response: Response): void {
  const status = answer.statusCode ?? 502;
  response.status(status);
  for (const [name, value] of Object.entries(pick(answer.headers, RESPONSE_HEADERS)))
    response.setHeader(name, value as string);
  if (answer.headers.vary) response.append('Vary', answer.headers.vary);
  // Chromium shows no PDF in a sandbox, and its viewer gives the file no access to the page.
  if (answer.headers['content-type'] !== 'application/pdf')
    response.setHeader('Content-Security-Policy', FILE_POLICY);
  if (status >= 400) response.setHeader('Cache-Control', 'no-store');
  else if (response.locals.token || request.headers.authorization)
    response.setHeader('Cache-Control', 'private, no-cache');
  else if (!answer.headers['cache-control']) response.setHeader('Cache-Control', 'no-cache');
}

function sendBody(request: Request, upstream: ClientRequest): void {
  if (!/multipart\//i.test(request.headers['content-type'] ?? '')) return void request.pipe(upstream);
  const form = Readable.from(checkedForm(request.iterator({ destroyOnReturn: false })));
  form.on('error', (error) => {
    upstream.destroy(error);
    // The rest is dropped, so that a client that is still sending gets to read the answer.
    request.resume();
  });
  form.pipe(upstream);
}

/** What a request asks of the API, with its query, or null where it is not for the API. */
export function apiPathOf({ url }: Request): string | null {
  return pathBelow(API_SEGMENT, url.replace(/^\/%2B%2Bapi%2B%2B/i, API_SEGMENT));
}

const isRead = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD';

/**
 * Passes a request to the backend and starts to stream the answer back. Resolves with the answer's head.
 * `body` replaces a body that was read already, and such a request is seen through even if its client has gone.
 */
export async function relay(
  link: BackendLink,
  request: Request,
  response: Response,
  body?: Buffer,
): Promise<Pick<IncomingMessage, 'statusCode' | 'headers'>> {
  const { method } = request;
  const { origin } = response.locals;
  const apiPath = apiPathOf(request);
  const path = apiPath ?? request.url;
  // Files are views of Zope's rather than endpoints of the API, under whichever address they are asked for.
  const endpoint =
    !isRead(request) || !FILE_PATH.test(path.replace(/\?.*/, '')) || path.includes('/@portrait');
  const headers = { ...identityHeaders(request, response), ...pick(request.headers, REQUEST_HEADERS) };
  if (!endpoint) headers.accept = '*/*';
  const type = bodyType(request);
  if (type) headers['content-type'] = type;
  if (body || isRead(request)) {
    delete headers['content-length'];
    delete headers['transfer-encoding'];
  }
  if (body) Object.assign(headers, { 'content-type': 'application/json', 'content-length': body.length });
  const abandoned = new AbortController();
  if (!body) response.on('close', () => response.writableFinished || abandoned.abort());
  request.on('close', () => request.complete || abandoned.abort());
  const timeout = timeoutFor(method, path, config.settings.apiTimeout);
  const answer = await callBackend(link, {
    method,
    path: link.root(origin, endpoint) + path,
    headers,
    timeout,
    signal: abandoned.signal,
    sendBody: isRead(request)
      ? undefined
      : (upstream) => (body ? upstream.end(body) : sendBody(request, upstream)),
  });

  const { location } = answer.headers;
  const movedTo =
    location && /^30[1278]$/.test(String(answer.statusCode)) && pathOf(location, link.siteUrls(origin));
  const refusal = movedTo && (await refusalAt(askingAs(request, response), movedTo));
  if (refusal) {
    answer.resume();
    throw new HttpError(refusal.status, 'There is nothing at this address that you may view.');
  }
  if (response.headersSent || response.destroyed) return answer.resume();
  copyHead(answer, request, response);
  if (location && !endpoint && /\/require_login\b/.test(location)) {
    // Plone's way to refuse a file is a redirect to a login page of its own.
    response.removeHeader('Content-Length');
    response.set('Cache-Control', 'no-store').sendStatus(response.locals.token ? 403 : 401);
    return answer.resume();
  }
  if (location)
    response.setHeader('Location', publicLocation(location, link.siteUrls(origin), apiPath !== null));
  response.flushHeaders();
  pipeline(answer, response, () => {});
  endWhenSilent(answer, timeout);
  return answer;
}

/** Streams API calls, images and downloads to and from the backend, holding no body in memory. */
export function proxy(link: BackendLink): RequestHandler {
  return (request, response, next) => {
    if (apiPathOf(request) === null && !(isRead(request) && FILE_PATH.test(request.path))) return next();
    relay(link, request, response).catch((error: unknown) => response.destroyed || next(error));
  };
}
