/**
 * Makes the sample data folder of today's storage format, which every later version must open.
 * Run it once, for a new format: `yarn tsx tests/data-folders/make.ts`.
 */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { backupSite } from '../../src/backend/commands';
import { insertItem } from '../../src/backend/content/create';
import { openSite, operatorOf } from '../../src/backend/open';
import { FORMAT } from '../../src/backend/store/format';
import { startTestSite, TEST_PASSWORD, temporaryFolder } from '../../src/backend/testing';

const text = (words: string) => ({ '@type': 'slate', value: [{ type: 'p', children: [{ text: words }] }] });

async function writes(): Promise<Array<['post' | 'patch' | 'delete', string, unknown]>> {
  const png = await sharp({ create: { width: 300, height: 200, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  const image = {
    data: png.toString('base64'),
    encoding: 'base64',
    filename: 'teal.png',
    'content-type': 'image/png',
  };
  const blocks = {
    a: text('Lighthouse'),
    b: { '@type': 'image', url: '/old/teal.png' },
    c: { '@type': 'addon', n: 1 },
  };
  return [
    ['patch', '/@controlpanels/site', { site_title: 'Sample site' }],
    ['patch', '/@controlpanels/discussion', { globally_enabled: true }],
    ['post', '/@users', { username: 'reader', email: 'reader@example.org', password: TEST_PASSWORD }],
    ['post', '/@groups', { groupname: 'team', users: ['reader'] }],
    ['post', '/', { '@type': 'Document', id: 'old', title: 'First title', allow_discussion: true }],
    ['post', '/old', { '@type': 'Image', image }],
    [
      'patch',
      '/old',
      { title: 'Größe', subjects: ['sample'], blocks, blocks_layout: { items: ['a', 'b', 'c'] } },
    ],
    ['post', '/old/@workflow/publish', { comment: 'Ready' }],
    ['patch', '/old', { id: 'page' }],
    ['post', '/page/@comments', { text: 'A comment' }],
    ['post', '/page/@aliases', { items: [{ path: '/alias' }] }],
    ['post', '/', { '@type': 'Recipe', title: 'Soup', minutes: 20, relatedItems: ['/page'] }],
    ['post', '/soup/@sharing', { entries: [{ id: 'team', type: 'group', roles: { Reader: true } }] }],
    ['post', '/', { '@type': 'Document', title: 'Plan' }],
    ['post', '/plan/@workingcopy', {}],
    [
      'post',
      '/',
      {
        '@type': 'Event',
        title: 'Fair',
        start: '2030-07-08T10:00:00Z',
        end: '2030-07-08T12:00:00Z',
        recurrence: 'RRULE:FREQ=YEARLY;COUNT=2',
      },
    ],
    ['post', '/', { '@type': 'File', id: 'notes', file: { data: 'First notes' } }],
    ['patch', '/notes', { file: { data: 'Second notes' } }],
    ['patch', '/notes', { file: { data: 'Third notes' } }],
    ['post', '/', { '@type': 'Document', id: 'gone', title: 'Gone' }],
    ['post', '/gone', { '@type': 'File', id: 'leaflet', file: { data: 'A leaflet' } }],
    ['post', '/gone/@aliases', { items: [{ path: '/long-gone' }] }],
    ['patch', '/gone', { title: 'Gone for now' }],
    ['delete', '/gone', undefined],
    ['patch', '/', { ordering: { obj_id: 'fair', delta: 'top' } }],
  ];
}

async function main() {
  const dataDir = await temporaryFolder();
  fs.mkdirSync(path.join(dataDir, 'types'));
  fs.writeFileSync(
    path.join(dataDir, 'types/Recipe.json'),
    '{ "fields": { "minutes": { "kind": "integer" } } }\n',
  );
  const store = openSite(dataDir);
  store.db.transaction(() =>
    insertItem(operatorOf(store), undefined, { type: 'Plone Site', name: '', fields: { title: 'Home' } }),
  );
  store.db.close();

  const site = await startTestSite(dataDir);
  try {
    for (const [method, address, body] of await writes()) {
      const answer = await site.admin[method](address, body);
      assert.ok(answer.status < 300, `${method} ${address}: ${JSON.stringify(answer.body)}`);
    }
    await backupSite({ dataDir, target: path.join(__dirname, `format-${FORMAT}`) });
  } finally {
    await site.close();
  }
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
