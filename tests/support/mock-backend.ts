import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Call {
  method: string;
  /** As sent, whole. */
  url: string;
  /** The part after the virtual host, still encoded. */
  path: string;
  query: URLSearchParams;
  /** The site's public address, as the virtual host names it. */
  site: string;
  /** The subject of the bearer token. */
  user?: string;
  headers: IncomingMessage['headers'];
  request: IncomingMessage;
}

/** Returns a JSON body, or answers through `response` and returns that. Undefined passes to the default. */
export type Handler = (call: Call, response: ServerResponse) => unknown;

const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');

/** By default like the embedded backend's. One without `sid` is like Plone's, whose user the server looks up. */
export const tokenFor = (
  sub: string,
  claims: object = { sid: 'session', exp: Math.floor(Date.now() / 1000) + 3600 },
) => `${encode({ alg: 'HS256' })}.${encode({ sub, ...claims })}.c2lnbmF0dXJl`;

/** A page as Plone would describe it, titled after its path. */
export function pageFor({ site, path, user }: Pick<Call, 'site' | 'path' | 'user'>, fields: object = {}) {
  const title = `Title of ${decodeURIComponent(path)}`;
  return {
    '@id': site + (path === '/' ? '' : path),
    '@type': 'Document',
    title,
    blocks: { t: { '@type': 'title' } },
    blocks_layout: { items: ['t'] },
    '@components': {
      actions: { user: [user ? { id: 'logout', title: 'Log out' } : { id: 'login', title: 'Log in' }] },
      breadcrumbs: { root: site, items: path === '/' ? [] : [{ '@id': site + path, title }] },
      navigation: {
        items: ['a', 'b'].map((id) => ({ '@id': `${site}/${id}`, title: `Go to ${id}`, items: [] })),
      },
    },
    ...fields,
  };
}

function describe(request: IncomingMessage): Call {
  const [, protocol, host, prefix, path, query] =
    /^\/VirtualHostBase\/(https?)\/([^/]+)\/.*?VirtualHostRoot((?:\/_vh_[^/?]+)*)([^?]*)\??(.*)$/.exec(
      request.url!,
    )!;
  const claims = request.headers.authorization?.split('.')[1];
  return {
    method: request.method!,
    url: request.url!,
    path: path || '/',
    query: new URLSearchParams(query),
    site: new URL(`${protocol}://${host}`).origin + prefix.replaceAll('_vh_', ''),
    user: claims && JSON.parse(Buffer.from(claims, 'base64url').toString()).sub,
    headers: request.headers,
    request,
  };
}

/** A backend on loopback that has a page at every path, until `answer` says otherwise. */
export async function startMockBackend() {
  const server = createServer(async (request, response) => {
    const call = describe(request);
    mock.calls.push(call);
    function fallback() {
      // That asks whether an item has a screen's address.
      if (call.path.endsWith('/@breadcrumbs')) return response.writeHead(404).end();
      return call.path === '/@site' ? { 'plone.site_title': 'Mock site' } : pageFor(call);
    }
    const body = (await mock.answer(call, response)) ?? fallback();
    if (body !== response) response.setHeader('Content-Type', 'application/json').end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const mock = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/Plone`,
    calls: [] as Call[],
    answer: (() => undefined) as Handler,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return mock;
}
