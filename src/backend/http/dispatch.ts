import type { IncomingMessage, RequestListener } from 'node:http';
import { authenticate } from '../auth/authenticate';
import { LIMITS } from '../limits';
import { demand } from '../security/access';
import { isBusy } from '../store/database';
import { isDiskFull, write } from '../store/write';
import type { Call, Endpoint, Json, Site } from '../types';
import { encodePath, parseAddress } from './address';
import { readBody } from './body';
import { failure, HttpError } from './errors';
import { Reply, send } from './reply';
import { createRouter, type Router } from './route';

const READS = new Set(['GET', 'HEAD', 'OPTIONS']);

/** The frontend, which alone can reach this server, puts the client's address last. */
function clientAddress({ headers, socket }: IncomingMessage): string {
  const forwarded = String(headers['x-forwarded-for'] ?? '').split(',');
  return forwarded.at(-1)?.trim() || socket.remoteAddress || '';
}

function bodyLimit({ permission }: Endpoint, { user }: Call): number {
  const open = user.id === null || permission === 'View';
  return open ? LIMITS.publicBodyBytes : LIMITS.bodyBytes;
}

async function answer(site: Site, route: Router, request: IncomingMessage): Promise<unknown> {
  const { db } = site;
  const { method = 'GET' } = request;
  const address = parseAddress(request.url ?? '/', request.headers.host);
  const { base, query } = address;
  const url = base + encodePath(address.segments.map((segment) => `/${segment}`).join(''));
  const ip = clientAddress(request);
  let user = await authenticate(site, request.headers.authorization, ip);

  /** A body can take as long as its sender likes, and the session may end or lose a role meanwhile. */
  async function authenticateAgain(): Promise<void> {
    if (user.id !== null) user = await authenticate(site, request.headers.authorization, ip);
  }

  function admit(body: Json): [Endpoint, Call] {
    const { endpoint, item, segments } = route(method, address, user);
    const call = { site, db, user, item, segments, query, body, request, base, url, ip };
    if (endpoint.permission !== 'Public') demand(call, endpoint.permission, item);
    return [endpoint, call];
  }

  // Nothing is read or stored for a user who would be refused.
  const [endpoint, early] = admit({});
  const reads = READS.has(method);
  if (reads && !endpoint.prepare) return db.transaction(() => endpoint.handle(early, undefined), 'read');
  const body = reads || endpoint.rawBody ? {} : await readBody(request, bodyLimit(endpoint, early));
  if (!reads) await authenticateAgain();
  const prepared = await endpoint.prepare?.(admit(body)[1]);
  if (!reads && endpoint.prepare) await authenticateAgain();
  // Meanwhile the item may have moved or changed hands, so it is looked up and checked again.
  const handle = (): unknown => endpoint.handle(admit(body)[1], prepared);
  return reads || endpoint.readOnly ? db.transaction(handle, 'read') : write(db, handle);
}

function explain({ logger }: Site, error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (isBusy(error)) {
    const message =
      'Another process, such as an import, is writing to the site. Nothing was saved. Try again.';
    return failure(503, 'ServiceUnavailable', message, { 'retry-after': '10' });
  }
  logger?.error({ err: error }, 'The embedded backend failed');
  return isDiskFull(error)
    ? failure(
        507,
        'InsufficientStorage',
        'The server’s disk is full or cannot be written to. Nothing was saved.',
      )
    : failure(500, 'InternalError', 'The backend failed. Its log has the cause.');
}

export function createListener(site: Site): RequestListener {
  const route = createRouter(site);
  return (request, response) => {
    answer(site, route, request)
      .then((result) => send(response, result))
      .catch((error: unknown) => {
        if (response.headersSent || response.destroyed) return void response.destroy();
        const { status, body, headers } = explain(site, error);
        // What is left of the body is dropped, so that a client that is still sending gets to read the answer.
        request.resume();
        send(response, new Reply(status, body, headers));
      })
      // An answer that cannot be sent must not end the process.
      .catch(() => response.destroy());
  };
}
