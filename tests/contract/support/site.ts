import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pino from 'pino';
import { createApiClient } from '../../../src/api/client';
import { startBackend } from '../../../src/backend/start';
import { withAllSettings } from '../../../src/store/resources/site';
import { type Client, clientOf } from './client';

export const ON_PLONE = Boolean(process.env.PLONE_URL);
export const PASSWORD = 'a long enough password';

/** One word, so that a text search for it finds nothing else. */
export const unique = (name: string) => `${name}${randomUUID().replaceAll('-', '').slice(0, 10)}`;

export type User = Client & { id: string; email: string };
export type Site = ReturnType<typeof setUpSite>;

async function startSite(multilingual: boolean) {
  const plone = process.env.PLONE_URL?.replace(/\/$/, '');
  if (plone) return { url: multilingual ? plone.replace(/[^/]+$/, 'Multilingual') : plone, close() {} };

  const dataDir = mkdtempSync(path.join(tmpdir(), 'portico-contract-'));
  const backend = await startBackend({ dataDir, adminPassword: 'admin', logger: pino({ level: 'error' }) });
  return {
    url: backend.url,
    async close() {
      await backend.close();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}

/**
 * The site under test: real Plone if PLONE_URL is set, else an embedded backend for this file alone.
 * What a test makes or changes through these helpers is undone after it, and what `beforeAll` makes after the file.
 */
export function setUpSite({ multilingual = false } = {}) {
  let running: Awaited<ReturnType<typeof startSite>>;
  let adminToken: string;
  const url = () => running.url;
  const visitor = clientOf(url);
  const admin = clientOf(url, () => adminToken);

  const undoes: (() => Promise<unknown>)[] = [];
  let kept = 0;
  async function undoDownTo(length: number) {
    while (undoes.length > length) await undoes.pop()!();
  }

  beforeAll(async () => {
    running = await startSite(multilingual);
    adminToken = (await visitor.post('/@login', { login: 'admin', password: 'admin' })).token;
    if (multilingual && !ON_PLONE)
      await admin.patch('/@controlpanels/language', {
        available_languages: ['en', 'de'],
        multilingual: true,
      });
  });
  beforeEach(() => void (kept = undoes.length));
  afterEach(() => undoDownTo(kept));
  afterAll(async () => {
    if (ON_PLONE) await undoDownTo(0);
    await running.close();
  });

  const removeLater = (address: string) => void undoes.push(() => admin.send('DELETE', address));

  /** Adds a page, or the `@type` given, and gives it with its `path`. It is published unless told otherwise. */
  async function add(parent: string, { publish = true, ...fields }: Record<string, any> = {}) {
    const item = await admin.post(parent || '/', { '@type': 'Document', title: 'Page', ...fields });
    if (publish && item.review_state) await admin.post(`${item['@id']}/@workflow/publish`, {});
    return { ...item, path: item['@id'] as string };
  }

  /** The path of a new folder, to hold what one test makes. */
  async function folder({ parent = '', ...fields }: Record<string, any> = {}) {
    const { path: address } = await add(parent, { id: unique('test'), title: 'Folder', ...fields });
    removeLater(address);
    return address as string;
  }

  async function logIn(login: string, password = PASSWORD) {
    const { token } = await visitor.post('/@login', { login, password });
    return clientOf(url, () => token);
  }

  /** A new user, logged in. */
  async function user(roles = ['Member'], fields: Record<string, unknown> = {}): Promise<User> {
    const id = unique('user');
    const email = `${id}@example.org`;
    await admin.post('/@users', { username: id, email, password: PASSWORD, roles, ...fields });
    removeLater(`/@users/${id}`);
    return { ...(await logIn(id)), id, email };
  }

  async function group(fields: Record<string, unknown> = {}) {
    const id = unique('group');
    await admin.post('/@groups', { groupname: id, ...fields });
    removeLater(`/@groups/${id}`);
    return id;
  }

  async function configure(panel: string, values: Record<string, unknown>) {
    const address = `/@controlpanels/${panel}`;
    const { data } = await admin.get(address);
    const before = Object.fromEntries(Object.keys(values).map((name) => [name, data[name]]));
    await admin.patch(address, values);
    // Plone refuses to empty a required setting again, which does no harm here.
    undoes.push(async () => {
      for (const [name, value] of Object.entries(before))
        await admin.send('PATCH', address, { [name]: value });
    });
  }

  /** The site's public settings as Portico reads them, which on an older Plone takes more than `@site`. */
  async function settings() {
    const api = createApiClient({ base: `${url()}/++api++`, siteUrls: [url()] });
    return withAllSettings(await api.get('/@site'), api);
  }

  const share = (address: string, id: string, roles: Record<string, boolean>, type = 'user') =>
    admin.post(`${address}/@sharing`, { entries: [{ id, type, roles }] });

  return { url, visitor, admin, add, folder, user, group, logIn, configure, settings, share, removeLater };
}
