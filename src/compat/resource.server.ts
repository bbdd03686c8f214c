import type { Request } from 'express';
import superagent, { type Response } from 'superagent';
import { config } from '../registry/config';

/** The answer is held in memory whole. */
const MOST_BYTES = 256 * 1024 ** 2;

/** For an Express middleware: what the backend has at the request's own path, as bytes and as the request's user. */
export async function getAPIResourceWithAuth(request: Request): Promise<Response> {
  const { backend, origin, token } = request.res!.locals;
  // Resolving dot segments against a root of their own keeps them from climbing out of the site.
  const { pathname } = new URL(`http://site${request.path}`);
  return superagent
    .get(backend.url.origin + backend.root(origin, true) + pathname)
    .agent(backend.agent)
    .set(token ? { Authorization: `Bearer ${token}` } : {})
    .redirects(0)
    .timeout({ response: config.settings.apiTimeout })
    .maxResponseSize(MOST_BYTES)
    .responseType('blob');
}
