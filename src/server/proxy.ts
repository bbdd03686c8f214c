import type { ClientRequest, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import type { Request, RequestHandler, Response } from 'express';
import { ApiError, noAnswer } from '../api/errors';
import { API_SEGMENT, FILE_PATH, pathBelow } from '../api/urls';
import { config } from '../registry/config';
import type { BackendLink } from './backend-link';
import { HttpError } from './errors';
import { identityHeaders } from './request-context';
import { FILE_POLICY } from './security';
import { bodyType, checkedForm } from './zope-input';

/** Cookies are not among them: the backend sees the session as a bearer token, and sets none of its own. */
const REQUEST_HEADERS =
  /^(accept|accept-language|authorization|content-(type|length)|transfer-encoding|range|if-.+|prefer|lock-token|tus-.+|upload-.+|x-csrf-token|x-http-method-override)$/;
const RESPONSE_HEADERS =
  /^(content-(type|length|disposition|range|encoding|language)|accept-ranges|etag|last-modified|cache-control|expires|retry-after|allow|link|preference-applied|tus-.+|upload-.+|x-robots-tag)$/;

function pick(headers: IncomingMessage['headers'], allowed: RegExp): OutgoingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => allowed.test(name)));
}

/** Keeps a client that follows a redirect on the public origin, and in the API if that is where it was. */
function publicLocation(location: string, siteUrls: string[], api: boolean): string {
  const path = [
    ...siteUrls.map((url) => pathBelow(url, location)),
    location.startsWith('/') ? location : null,
  ].find(Boolean);
  if (!path) return location;
  return siteUrls[0] + (api ? API_SEGMENT : '') + (pathBelow(API_SEGMENT, path) ?? path);
}

function copyHead(answer: IncomingMessage, request: Request, response: Response): void {
  const status = answer.statusCode ?? 502;
  response.status(status);
  for (const [name, value] of Object.entries(pick(answer.headers, RESPONSE_HEADERS)))
    response.setHeader(name, value as string);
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

/** Streams API calls, images and downloads to and from the backend, holding no body in memory. */
export function proxy(link: BackendLink): RequestHandler {
  return (request, response, next) => {
    const apiPath = pathBelow(API_SEGMENT, request.url.replace(/^\/%2B%2Bapi%2B%2B/i, API_SEGMENT));
    const reads = request.method === 'GET' || request.method === 'HEAD';
    if (apiPath === null && !(reads && FILE_PATH.test(request.path))) return next();

    const { origin } = response.locals;
    const path = apiPath ?? request.url;
    // Files are views of Zope's rather than endpoints of the API, under whichever address they are asked for.
    const endpoint = !reads || !FILE_PATH.test(path.replace(/\?.*/, '')) || path.includes('/@portrait');
    const headers = { ...identityHeaders(request, response), ...pick(request.headers, REQUEST_HEADERS) };
    if (!endpoint) headers.accept = '*/*';
    const type = bodyType(request);
    if (type) headers['content-type'] = type;
    const upstream = link.request(link.url, {
      method: request.method,
      path: link.root(origin, endpoint) + path,
      headers,
      agent: link.agent,
      timeout: config.settings.apiTimeout,
    });

    upstream.on('timeout', () => upstream.destroy(noAnswer('timeout')));
    upstream.on('error', (error: NodeJS.ErrnoException) => {
      // With an answer under way, the pipeline below sees to the failure.
      if (response.headersSent || response.destroyed) return;
      next(
        error instanceof ApiError || error instanceof HttpError
          ? error
          : noAnswer(error.code === 'ECONNRESET' ? 'malformed' : 'unreachable'),
      );
    });
    upstream.on('response', (answer) => {
      // From here on, silence may as well be a slow reader's.
      upstream.setTimeout(0);
      copyHead(answer, request, response);
      const { location } = answer.headers;
      if (location && !endpoint && /\/require_login\b/.test(location)) {
        // Plone's way to refuse a file is a redirect to a login page of its own.
        answer.resume();
        response.removeHeader('Content-Length');
        return void response.set('Cache-Control', 'no-store').sendStatus(response.locals.token ? 403 : 401);
      }
      if (location)
        response.setHeader('Location', publicLocation(location, link.siteUrls(origin), apiPath !== null));
      response.flushHeaders();
      pipeline(answer, response, () => {});
    });
    response.on('close', () => response.writableFinished || upstream.destroy());
    sendBody(request, upstream);
  };
}
