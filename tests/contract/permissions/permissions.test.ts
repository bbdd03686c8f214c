import { listEndpoints } from '../../../src/backend/features';
import type { Client } from '../support/client';
import { type MailServer, startMailServer } from '../support/mail';
import { ON_PLONE, setUpSite, type Site } from '../support/site';
import { MULTILINGUAL_SCENES, type Scene, SCENES } from './requests';
import { EMBEDDED_STATUSES, ROLES, STATUSES } from './statuses';

function tryAsEveryone(site: Site, scenes: Record<string, Scene>, parent = '') {
  const clients: Client[] = [site.visitor];
  let folder: string;

  beforeAll(async () => {
    folder = await site.folder({ parent });
    for (const role of ROLES.slice(1)) clients.push(await site.user([...new Set(['Member', role])]));
  });

  test.each(Object.keys(scenes))('%s', async (name) => {
    const statuses: number[] = [];
    let attempt;
    for (const client of clients) {
      attempt ??= await scenes[name](site, folder);
      const { status } = await attempt(client);
      statuses.push(status);
      if (status < 300 && !name.startsWith('GET')) attempt = undefined;
    }
    const byRole = (list: number[]) => ROLES.map((role, index) => `${role} ${list[index]}`);
    expect(byRole(statuses)).toEqual(byRole((!ON_PLONE && EMBEDDED_STATUSES[name]) || STATUSES[name]));
  });
}

test('the table has a row for every endpoint of the embedded backend', () => {
  const rows = Object.keys({ ...SCENES, ...MULTILINGUAL_SCENES });
  const covered = new Set(rows.map((row) => row.split(' ').slice(0, 2).join(' ')));
  const endpoints = listEndpoints().map(({ method, name }) => `${method} ${name || '/'}`);
  expect(endpoints.filter((endpoint) => !covered.has(endpoint))).toEqual([]);
  expect(Object.keys(STATUSES).sort()).toEqual(rows.sort());
});

describe('each role gets from each endpoint what Plone gives', () => {
  const site = setUpSite();
  let mail: MailServer;
  beforeAll(async () => {
    mail = await startMailServer();
    await site.configure('mail', mail.settings);
    await site.configure('discussion', { globally_enabled: true, edit_comment_enabled: true });
  });
  afterAll(() => mail.close());
  tryAsEveryone(site, SCENES);
});

describe('and on a multilingual site', () => {
  tryAsEveryone(setUpSite({ multilingual: true }), MULTILINGUAL_SCENES, '/en');
});
