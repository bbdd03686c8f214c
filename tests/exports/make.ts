/**
 * Writes the exports in this folder again: `yarn tsx tests/exports/make.ts`. It fills two new Plones with the same small
 * site, and has Plone, collective.exportimport and plone.distribution export it. It needs Python and takes minutes.
 */
import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { startProcess } from '../support/process';
import { apiOf, paragraph } from '../support/site-api';

const OLDER_DIR = '.plone/exporters';
const AUTHORIZATION = { Authorization: `Basic ${btoa('admin:admin')}` };

async function withPlone(options: string[], work: (url: string) => Promise<void>) {
  const command = [process.execPath, '--import', 'tsx', 'src/tooling/plone/cli.ts', '--fresh', '--port', '0'];
  const plone = await startProcess([...command, ...options], /Plone is serving at (\S+)\n/);
  await work(plone.url).finally(plone.stop);
}

async function post(url: string, body?: BodyInit, headers = {}) {
  const response = await fetch(url, { method: 'POST', body, headers: { ...AUTHORIZATION, ...headers } });
  if (!response.ok) throw new Error(`${url} gave ${response.status}: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

const form = (fields: string) => new URLSearchParams(`form.submitted=1&${fields}`);

function save(file: string, bytes: Buffer) {
  fs.mkdirSync(path.dirname(path.join(__dirname, file)), { recursive: true });
  fs.writeFileSync(path.join(__dirname, file), bytes);
}

const upload = (filename: string, type: string, bytes: Buffer) => ({
  filename,
  'content-type': type,
  encoding: 'base64',
  data: bytes.toString('base64'),
});

async function fill(url: string) {
  const api = apiOf(url);
  const title = { '@type': 'title' };
  await api.patch('/', { title: 'Rowing club', blocks: { title }, blocks_layout: { items: ['title'] } });
  await api.patch('/@registry', {
    'plone.app.discussion.interfaces.IDiscussionSettings.globally_enabled': true,
  });
  await api.post('/@users', {
    username: 'rita',
    email: 'rita@example.org',
    password: 'rita’s password',
    roles: ['Member'],
  });
  const png = await sharp({ create: { width: 6, height: 4, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  const club = await api.create('/', { id: 'club', title: 'Club' });
  const boat = await api.create('/club', {
    '@type': 'Image',
    id: 'boat.png',
    image: upload('boat.png', 'image/png', png),
  });
  const fees = upload('Gebühren.txt', 'text/plain', Buffer.from('Ten a month'));
  await api.create('/club', { '@type': 'File', id: 'fees.txt', title: 'Fees', file: fees });
  await api.create('/club', {
    id: 'index_html',
    title: 'Welcome',
    blocks: [title, paragraph('Welcome aboard')],
  });
  await api.create('/club', { id: 'minutes', title: 'Minutes', publish: false });
  await api.post('/club/minutes/@sharing', {
    entries: [{ id: 'rita', type: 'user', roles: { Reader: true } }],
  });
  const link = { type: 'link', data: { url: club['@id'] }, children: [{ text: 'the club' }] };
  await api.create('/club', {
    id: 'old-name',
    title: 'Größe der Boote',
    subjects: ['boats'],
    allow_discussion: true,
    relatedItems: [{ '@id': boat['@id'] }],
    blocks: [
      title,
      { '@type': 'slate', plaintext: 'the club', value: [{ type: 'p', children: [link] }] },
      { '@type': 'image', url: boat['@id'], alt: 'A boat' },
      { '@type': 'tideTable', title: 'Tides' },
    ],
  });
  await api.post('/club/old-name/@comments', { text: 'Fine boats' });
  await api.patch('/club/old-name', { id: 'boats' });
  await api.patch('/club', { ordering: { obj_id: 'boats', delta: 'top' } });
  await api.create('/', {
    '@type': 'Link',
    id: 'shortcut',
    title: 'Shortcut',
    remoteUrl: '${portal_url}/club',
  });
  const times = { start: '2030-05-01T16:00:00+00:00', end: '2030-05-01T18:00:00+00:00' };
  await api.create('/', { '@type': 'Event', id: 'regatta', title: 'Regatta', ...times });
}

async function exportWithCollective(url: string) {
  const types = ['Document', 'Image', 'File', 'Link', 'Event']
    .map((type) => `portal_type:list=${type}`)
    .join('&');
  const content = (blobs: number) =>
    post(`${url}/@@export_content`, form(`${types}&migration=1&include_blobs=${blobs}`));
  save('collective/Plone.json', await content(1));
  save('collective-without-files.json', await content(0));
  for (const part of [
    'relations',
    'members',
    'localroles',
    'ordering',
    'defaultpages',
    'discussion',
    'redirects',
  ])
    save(`collective/export_${part}.json`, await post(`${url}/@@export_${part}?${form('')}`));
}

/** plone.distribution exports a site that it made, into the folder of the distribution that it came from. */
async function exportWithDistribution(zope: string) {
  const answers = {
    distribution: 'default',
    site_id: 'Club',
    title: 'Club',
    setup_content: false,
    default_language: 'en',
    portal_timezone: 'UTC',
  };
  await post(`${zope}/@sites/default`, JSON.stringify(answers), { Accept: 'application/json' });
  await fill(`${zope}/Club`);
  const parts =
    'contents discussion ordering redirects relations translations defaultpages members localroles';
  await post(`${zope}/Club/@@dist_export_all`, form(parts.replace(/(\w+) ?/g, 'exports:list=$1&')));
  const [python] = fs.readdirSync(`${OLDER_DIR}/venv/lib`);
  const written = `${OLDER_DIR}/venv/lib/${python}/site-packages/plone/distribution/distributions/default/content`;
  fs.rmSync(path.join(__dirname, 'distribution'), { recursive: true, force: true });
  fs.cpSync(written, path.join(__dirname, 'distribution'), { recursive: true });
}

async function main() {
  const exporters = ['--with', 'collective.exportimport==1.16', '--with', 'plone.distribution==1.0.0b4'];
  await withPlone(['--release', '6.0.15', '--dir', OLDER_DIR, ...exporters], async (url) => {
    await fill(url);
    await exportWithCollective(url);
    await exportWithDistribution(new URL(url).origin);
  });
  await withPlone(['--dir', '.plone/exporter'], async (url) => {
    await fill(url);
    // A new site comes with Plone's example images.
    for (const item of (await apiOf(url).get('/')).items)
      if (!/\/(club|shortcut|regatta)$/.test(item['@id'])) await apiOf(url).del(item['@id']);
    save('plone_export.zip', await post(`${url}/++api++/@export`));
  });
}

void main();
