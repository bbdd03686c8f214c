import { once } from 'node:events';
import { request } from 'node:http';
import express from 'express';
import pino from 'pino';
import { createApiClient } from '../../../src/api/client';
import type { ApiClient } from '../../../src/api/types';
import { saveSession } from '../../../src/manage/editing/save';
import { createEditSession } from '../../../src/manage/editing/session';
import { createBackendLink } from '../../../src/server/backend-link';
import { errorHandler } from '../../../src/server/errors';
import { listen } from '../../../src/server/listen';
import { proxy } from '../../../src/server/proxy';
import { requestContext } from '../../../src/server/request-context';
import { guardSaves } from '../../../src/server/saves/guard';
import { createStore } from '../../../src/store/create-store';
import { PASSWORD, type Site } from './site';

export type Front = ReturnType<typeof setUpFront>;

/** The server's real way to the site under test, with a line between the two that a test can interfere with. */
export function setUpFront(site: Site) {
  let link: ReturnType<typeof createBackendLink>;
  let guard: express.RequestHandler;
  const servers: Array<{ close(): Promise<void> }> = [];
  const front = {
    url: '',
    /** Keeps the embedded backend from making revisions, so that it takes every write, as Plone does. */
    withoutRevisions: false,
    /** Runs after the server has compared a save, and before the backend gets it. */
    beforeWrite: undefined as undefined | (() => unknown),
    /** From now on, requests meet a server that remembers nothing, like another replica. */
    restart: () => void (guard = guardSaves(link)),
    async clientFor(login: string) {
      const { token } = await site.visitor.post('/@login', { login, password: PASSWORD });
      const backendHeaders = () => ({ Authorization: `Bearer ${token}` });
      return {
        token,
        api: createApiClient({ base: `${front.url}/++api++`, siteUrls: [front.url], backendHeaders }),
      };
    },
  };

  beforeAll(async () => {
    const backend = new URL(site.url());
    const line = await listen(
      async (incoming, outgoing) => {
        const { method, url: path, headers } = incoming;
        if (front.withoutRevisions && headers.prefer === 'revision') delete headers.prefer;
        if (method === 'PATCH' && !path!.includes('/@')) await front.beforeWrite?.();
        const [answer] = await once(
          incoming.pipe(request(backend.origin, { method, path, headers })),
          'response',
        );
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
      },
      '127.0.0.1',
      0,
    );
    link = createBackendLink(line.url + backend.pathname.replace(/\/$/, ''));
    front.restart();
    const app = express().use(requestContext(link), (...args: Parameters<typeof guard>) => guard(...args));
    const server = await listen(app.use(proxy(link), errorHandler(pino({ level: 'error' }))), '127.0.0.1', 0);
    front.url = server.url;
    servers.push(server, line);
  });
  afterEach(() => void Object.assign(front, { withoutRevisions: false, beforeWrite: undefined }));
  afterAll(async () => {
    for (const server of servers) await server.close();
  });
  return front;
}

const unexpected = (question: string) => async (subject: unknown) => {
  throw new Error(`The save asked about ${question}: ${JSON.stringify(subject)}`);
};

interface FormOptions {
  /** The type of a new item in the folder at `path`. */
  add?: string;
  /** What the form's own requests go through. */
  through?(api: ApiClient): Pick<ApiClient, 'request'>;
}

/** The real form's session and save, without a screen. A question fails the test unless `save` is given its answer. */
export async function openForm(
  user: { token: string; api: ApiClient },
  path: string,
  options: FormOptions = {},
) {
  const { add, through = (api) => api } = options;
  const item: any = await user.api.get(path);
  const type = add ?? item['@type'];
  const schema: any = await user.api.get(`${path}/@types/${type}`);
  const { request } = through(user.api);
  const api: any = {
    request,
    get: (address: string, more: any) => request({ ...more, op: 'get', path: address }),
  };
  const app = createStore({ api, state: { userSession: { token: user.token } as any } });
  const session = createEditSession({ mode: add ? 'add' : 'edit', type, schema, path }, item, app);
  const save = (decisions = {}) =>
    saveSession(session, app.dispatch, {
      settle: unexpected('conflicts'),
      mayTakeOver: unexpected('a lock'),
      mayAddTo: unexpected('a deleted item'),
      mayRetry: async (failures) => failures < 4,
      ...decisions,
    });
  return { session, store: session.store, save };
}
