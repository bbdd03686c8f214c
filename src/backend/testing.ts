import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { pino } from 'pino';
import { issueToken } from './auth/tokens';
import { type Account, findAccount, saveAccount } from './auth/users';
import { insertItem } from './content/create';
import { openSite, operatorOf } from './open';
import { startBackend } from './start';
import type { Site } from './types';

export const TEST_PASSWORD = 'a test password';

export interface Answer {
  status: number;
  headers: Headers;
  /** JSON, or else a buffer. */
  body: unknown;
}

type Send = (path: string, body?: unknown, headers?: Record<string, string>) => Promise<Answer>;

export type TestClient = Record<'get' | 'post' | 'put' | 'patch' | 'delete', Send> & {
  id?: string;
  token?: string;
};

export interface TestSite {
  url: string;
  dataDir: string;
  /** A second connection to the same folder. */
  store: Site;
  admin: TestClient;
  visitor: TestClient;
  /** A new user with these site-wide roles beside Member. */
  as(...roles: string[]): Promise<TestClient>;
  /** Stops the server and deletes the folder. */
  close(): Promise<void>;
}

export function clientFor(url: string, token?: string): TestClient {
  const sender =
    (method: string): Send =>
    async (address, body, headers) => {
      const response = await fetch(address.startsWith('http') ? address : url + address, {
        method,
        redirect: 'manual',
        headers: {
          accept: 'application/json',
          ...(token && { authorization: `Bearer ${token}` }),
          ...headers,
        },
        body: body === undefined || typeof body === 'string' ? body : JSON.stringify(body),
      });
      const bytes = Buffer.from(await response.arrayBuffer());
      const isJson = response.headers.get('content-type')?.startsWith('application/json');
      return {
        status: response.status,
        headers: response.headers,
        body: isJson ? JSON.parse(bytes.toString()) : bytes,
      };
    };
  return {
    token,
    get: sender('GET'),
    post: sender('POST'),
    put: sender('PUT'),
    patch: sender('PATCH'),
    delete: sender('DELETE'),
  };
}

export function temporaryFolder(): Promise<string> {
  return fs.mkdtemp(path.join(os.tmpdir(), 'portico-test-'));
}

/** Starts a backend for a test, on an empty site or on a folder that the test has prepared. */
export async function startTestSite(folder?: string): Promise<TestSite> {
  const dataDir = folder ?? (await temporaryFolder());
  const logger = pino({ level: 'error' }, process.stderr);
  const store = openSite(dataDir);
  // With a root in place, the backend makes no starter site.
  const root = { type: 'Plone Site', name: '', fields: { title: 'Test site' } };
  if (!folder) store.db.transaction(() => insertItem(operatorOf(store), undefined, root));
  const backend = await startBackend({ dataDir, adminPassword: TEST_PASSWORD, logger });
  const logIn = async (id: string): Promise<TestClient> => ({
    ...clientFor(backend.url, await issueToken(store.db, findAccount(store.db, id) as Account)),
    id,
  });
  let users = 0;
  return {
    url: backend.url,
    dataDir,
    store,
    admin: await logIn('admin'),
    visitor: clientFor(backend.url),
    as(...roles) {
      const id = `user${(users += 1)}`;
      saveAccount(store.db, {
        id,
        login: id,
        password: null,
        roles: [...new Set(['Member', ...roles])],
        properties: {},
      });
      return logIn(id);
    },
    async close() {
      store.db.close();
      await backend.close();
      await fs.rm(dataDir, { recursive: true, force: true });
    },
  };
}
