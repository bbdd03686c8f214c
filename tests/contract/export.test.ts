import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { exportSite } from '../../src/backend/commands';
import { startTestSite, temporaryFolder } from '../../src/backend/testing';
import { type Client, clientOf } from './support/client';
import { fileOf, imageOf, linkTo, paragraph, withBlocks } from './support/content';
import { ON_PLONE, PASSWORD } from './support/site';

/** An import replaces the front page and all relations, so this file starts a Plone of its own. */
async function startPlone(dir: string, source: string) {
  const venv = process.env.PLONE_VENV ?? '.plone/venv';
  const options = ['--port', '0', '--dir', dir, '--venv', venv, '--import', source];
  const child = spawn(process.execPath, ['--import', 'tsx', 'src/tooling/plone/cli.ts', ...options], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  for await (const line of createInterface(child.stdout)) {
    const url = /Plone is serving at (\S+)/.exec(line)?.[1];
    if (url) return { url, close: () => (child.kill(), ended) };
  }
  throw new Error('Plone ended before it had imported the export.');
}

async function build(admin: Client) {
  const add = (folder: string, json: object) => admin.post(folder, { '@type': 'Document', ...json });
  await admin.patch('/@controlpanels/site', { site_title: 'Moved site' });
  await admin.patch('/@controlpanels/navigation', { displayed_types: ['Document'] });
  await admin.patch('/@controlpanels/language', { available_languages: ['en', 'de'], multilingual: true });
  await admin.patch('/@controlpanels/discussion', { globally_enabled: true });
  const ann = { username: 'ann', email: 'ann@example.org', fullname: 'Ann Öz', roles: ['Member', 'Editor'] };
  await admin.post('/@users', { ...ann, password: PASSWORD });
  await admin.patch('/@users/ann', { portrait: await imageOf(20, 20) });
  await admin.post('/@groups', { groupname: 'team', title: 'Team', roles: ['Reader'], users: ['ann'] });

  await add('/en', {
    id: 'old',
    title: 'Größe',
    description: '日本語',
    subjects: ['a b', 'ü'],
    allow_discussion: true,
  });
  await admin.patch('/en/old', { id: 'page' });
  await admin.post('/en/page/@workflow/publish', { comment: 'Ready' });
  await admin.post('/en/page/@comments', { text: 'First' });
  const [comment] = (await admin.get('/en/page/@comments')).items;
  await admin.post(comment['@id'], { text: 'Reply' });
  await add('/en/page', { '@type': 'Image', id: 'picture', image: await imageOf(300, 200) });
  await add('/en/page', { '@type': 'File', id: 'notes', file: fileOf('Notes', 'Übersicht 1.txt') });
  await add('/en/page', { '@type': 'Link', title: 'Link', remoteUrl: '/en/page/notes' });
  const dates = { start: '2030-07-08T10:00:00Z', end: '2030-07-08T12:00:00Z' };
  await add('/en/page', {
    '@type': 'Event',
    title: 'Fair',
    ...dates,
    recurrence: 'RRULE:FREQ=YEARLY;COUNT=2',
  });
  await admin.patch('/en/page', { ordering: { obj_id: 'fair', delta: 'top' } });
  await admin.post('/en/page/fair/@workflow/submit', {});
  await add('/de', {
    '@type': 'News Item',
    title: 'Seite',
    expires: '2040-01-01T00:00:00Z',
    relatedItems: ['/en/page/notes', '/en/page/fair'],
    preview_image_link: '/en/page/picture',
    ...withBlocks(paragraph('Text'), linkTo('/en/page/fair'), { '@type': 'unknown', deep: [{ a: null }] }),
  });
  await admin.post('/de/seite/@translations', { id: '/en/page' });
  await admin.post('/de/seite/@sharing', {
    inherit: false,
    entries: [{ id: 'team', roles: { Editor: true } }],
  });
  await admin.patch('/', { title: 'Our home', ...withBlocks(paragraph('Welcome')) });
}

const ITEMS = [
  '/en',
  '/de',
  '/en/page',
  '/de/seite',
  ...['picture', 'notes', 'link', 'fair'].map((id) => `/en/page/${id}`),
];
const FIELDS = `@type UID title description subjects review_state created modified expires creators
  start end recurrence remoteUrl blocks blocks_layout allow_discussion`.split(/\s+/);

async function observe(admin: Client) {
  const pick = (json, keys: string[]) => Object.fromEntries(keys.map((key) => [key, json[key] ?? null]));
  const list = (entries, ...keys: string[]) => (entries ?? []).map((entry) => pick(entry, keys));
  const bytesAt = async (address: string) =>
    (await admin.send('GET', address, undefined, { plain: true })).bytes;
  const seen: Record<string, unknown> = {};
  for (const address of ITEMS) {
    const item = await admin.get(`${address}?expand=workflow,translations`);
    const file = item.file ?? item.image;
    seen[address] = {
      ...pick(item, FIELDS),
      // Plone keeps it to the minute.
      effective: item.effective?.slice(0, 16),
      language: item.language.token,
      related: list(item.relatedItems, '@id'),
      preview: item.preview_image_link?.['@id'],
      file: file && [file.filename, file['content-type'], (await bytesAt(file.download)).toString('base64')],
      history: list(
        item['@components'].workflow.history,
        'action',
        'actor',
        'comments',
        'review_state',
        'time',
      ),
      translations: item['@components'].translations.items,
    };
  }
  const sharing = await admin.get('/de/seite/@sharing');
  const ann = await admin.get('/@users/ann');
  return {
    ...seen,
    home: pick(await admin.get('/'), ['title', 'blocks']),
    order: list((await admin.get('/en/page')).items, '@id'),
    comments: list(
      (await admin.get('/en/page/@comments')).items,
      'comment_id',
      'in_reply_to',
      'text',
      'author_username',
    ),
    sharing: [sharing.inherit, sharing.entries.find(({ id }) => id === 'team').roles],
    user: [ann.fullname, ann.email, ann.roles.toSorted(), ann.groups.items.map(({ id }) => id).sort()],
    alias: (await admin.send('GET', '/en/old')).headers.get('location')?.replace(/\/$/, ''),
    settings: pick(await admin.get('/@site'), ['plone.site_title', 'plone.available_languages']),
  };
}

async function adminOf(url: string, password: string) {
  const { token } = await clientOf(() => url).post('/@login', { login: 'admin', password });
  return clientOf(
    () => url,
    () => token,
  );
}

(ON_PLONE ? test : test.skip)(
  'Plone reads back what the embedded backend exports',
  async () => {
    const scratch = await temporaryFolder();
    const embedded = await startTestSite();
    const admin = clientOf(
      () => embedded.url,
      () => embedded.admin.token,
    );
    let plone: Awaited<ReturnType<typeof startPlone>> | undefined;
    try {
      await build(admin);
      await exportSite({ dataDir: embedded.dataDir, target: path.join(scratch, 'export') });
      plone = await startPlone(path.join(scratch, 'plone'), path.join(scratch, 'export'));
      expect(await observe(await adminOf(plone.url, 'admin'))).toEqual(await observe(admin));
    } finally {
      await plone?.close();
      await embedded.close();
      fs.rmSync(scratch, { recursive: true });
    }
  },
  600_000,
);
