import { randomUUID } from 'node:crypto';

export const ADMIN = { login: 'admin', password: 'admin' };

export const unique = (name: string) => `${name}-${randomUUID().slice(0, 8)}`;

/** The REST API through the site's proxy. A failed call throws. */
export function apiOf(site: string, { login, password } = ADMIN) {
  const call =
    (method: string) =>
    async (address: string, data?: unknown): Promise<any> => {
      const response = await fetch(`${site}/++api++${address.replace(site, '')}`, {
        method,
        body: data === undefined ? undefined : JSON.stringify(data),
        headers: {
          Accept: 'application/json',
          'Content-Type': 'application/json',
          Authorization: `Basic ${btoa(`${login}:${password}`)}`,
        },
      });
      const text = await response.text();
      if (!response.ok)
        throw new Error(`${method} ${address} gave ${response.status}: ${text.slice(0, 500)}`);
      return text ? JSON.parse(text) : undefined;
    };
  const api = {
    get: call('GET'),
    post: call('POST'),
    patch: call('PATCH'),
    put: call('PUT'),
    del: call('DELETE'),
  };
  return {
    ...api,
    /** Makes a page, published unless told otherwise, and gives it with its `path`. `blocks` may be a list. */
    async create(parent: string, { publish = true, blocks, ...fields }: Record<string, any> = {}) {
      const entries = Array.isArray(blocks)
        ? blocks.map((block) => [randomUUID(), block])
        : Object.entries(blocks ?? {});
      const stored = blocks && {
        blocks: Object.fromEntries(entries),
        blocks_layout: { items: entries.map(([id]) => id) },
      };
      const item = await api.post(parent, { '@type': 'Document', title: 'Page', ...stored, ...fields });
      const itemPath = item['@id'].replace(site, '');
      if (publish && item.review_state) await api.post(`${itemPath}/@workflow/publish`, {});
      return { ...item, path: itemPath };
    },
    async createUser(roles = ['Member']) {
      const user = { login: unique('user'), password: 'a long enough password' };
      await api.post('/@users', {
        username: user.login,
        email: `${user.login}@example.org`,
        password: user.password,
        roles,
      });
      return user;
    },
  };
}

export const paragraph = (text: string) => ({
  '@type': 'slate',
  plaintext: text,
  value: [{ type: 'p', children: [{ text }] }],
});
