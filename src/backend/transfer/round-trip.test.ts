import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { exportSite, importSite } from '../commands';
import { itemsWhere } from '../content/items';
import { setLocalRoles } from '../security/audience';
import { setSetting } from '../settings/registry';
import { startTestSite, temporaryFolder } from '../testing';

const text = fc.string({ unit: 'grapheme', maxLength: 12 });
const step = fc.record({
  type: fc.constantFrom('Document', 'Document', 'Event', 'File', 'Link'),
  title: text,
  subjects: fc.array(text, { maxLength: 3 }),
  data: fc.jsonValue({ maxDepth: 3 }),
  bytes: fc.uint8Array({ maxLength: 50 }),
  picks: fc.tuple(fc.nat(), fc.nat(), fc.nat()),
  then: fc.constantFrom('keep', 'publish', 'submit', 'rename', 'raise', 'share', 'edit', 'edit', 'check out'),
});

async function build(site, steps) {
  const { db } = site.store;
  for (const [n, { type, title, subjects, data, bytes, picks, then }] of steps.entries()) {
    const folders = itemsWhere(db, 'folderish');
    const [folder, ...linked] = picks.map((pick) => folders[pick % folders.length]);
    const { status, body } = await site.admin.post(folder.path || '/', {
      '@type': type,
      title: `T${title}`,
      subjects,
      language: 'en',
      relatedItems: linked.map(({ uid }) => uid),
      remoteUrl: linked[0].path || 'https://a.test',
      blocks: {
        a: { '@type': 'unknown', data },
        b: { '@type': 'teaser', overwrite: false, href: [{ '@id': linked[1].path }] },
      },
      file: { data: Buffer.from(bytes).toString('base64'), encoding: 'base64', filename: title },
    });
    expect(status).toBe(201);
    if (then === 'publish' || then === 'submit')
      await site.admin.post(`${body['@id']}/@workflow/${then}`, { comment: title });
    if (then === 'rename') await site.admin.patch(body['@id'], { id: `A (${n})` });
    if (then === 'raise')
      await site.admin.patch(folder.path || '/', { ordering: { obj_id: body.id, delta: 'top' } });
    if (then === 'edit')
      await site.admin.patch(body['@id'], { title: 'New', relatedItems: [], changeNote: title });
    if (then === 'check out') await site.admin.post(`${body['@id']}/@workingcopy`);
    if (then === 'share')
      setLocalRoles(db, itemsWhere(db, 'uid = ?', body.UID)[0], { Reviewers: ['Reader'] }, false);
  }
}

/** All that can be seen of a site, but for the root's UID, which Plone's format does not carry. */
async function observe(site) {
  const { db } = site.store;
  const items = itemsWhere(db, '1 ORDER BY path');
  const seen = [
    db.all('SELECT path, target FROM redirects ORDER BY 1'),
    (await site.visitor.get('/@site')).body,
  ];
  for (const { path: at, type, localRoles, inheritsRoles } of items) {
    seen.push(localRoles, inheritsRoles, (await site.visitor.get(`${at}/`)).status);
    seen.push((await site.admin.get(`${at}/?expand=workflow&b_size=100`)).body);
    const versions = (await site.admin.get(`${at}/@history`)).body.filter((entry) => 'version' in entry);
    for (const entry of versions) seen.push(entry, (await site.admin.get(`${entry['@id']}?b_size=100`)).body);
    if (type === 'File') seen.push((await site.admin.get(`${at}/@@download`)).body);
  }
  seen.push(db.all('SELECT id, login, roles FROM users ORDER BY 1'));
  // A lock is taken anew.
  const text = JSON.stringify(seen, (key, value) => (key === 'lock' ? [value.locked, value.creator] : value));
  return JSON.parse(text.replaceAll(site.url, '').replaceAll(items[0].uid, 'root'));
}

test('any site that is exported and imported is the same site', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 10 }), async (steps) => {
      const scratch = await temporaryFolder();
      const [folder, dataDir] = [path.join(scratch, 'export'), path.join(scratch, 'data')];
      const sites = [await startTestSite()];
      try {
        await sites[0].as('Editor');
        setSetting(sites[0].store, 'plone.site_title', steps[0].title);
        await build(sites[0], steps);
        await exportSite({ dataDir: sites[0].dataDir, target: folder });
        await importSite({ dataDir, source: folder });
        sites.push(await startTestSite(dataDir));
        expect(await observe(sites[1])).toEqual(await observe(sites[0]));
      } finally {
        for (const site of sites) await site.close();
        fs.rmSync(scratch, { recursive: true });
      }
    }),
    { seed: 8, numRuns: 6, endOnFailure: true },
  );
});

test('types, portraits and the files of old versions come along', async () => {
  const scratch = await temporaryFolder();
  const [first, folder, second] = ['first', 'export', 'second'].map((name) => path.join(scratch, name));
  fs.mkdirSync(path.join(first, 'types'), { recursive: true });
  fs.writeFileSync(path.join(first, 'types/Report.json'), '{ "fields": { "pdf": { "kind": "file" } } }');
  const png = await sharp({ create: { width: 9, height: 9, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
  const sites: any[] = [await startTestSite(first)];
  try {
    const { admin } = sites[0];
    await admin.post('/', { '@type': 'Report', title: 'Report', pdf: { data: 'Old', filename: 'a.pdf' } });
    await admin.patch('/report', { pdf: { data: 'New', filename: 'b.pdf' } });
    await admin.patch('/@users/admin', { portrait: { data: png.toString('base64') } });
    await admin.patch('/@controlpanels/language', { available_languages: ['en', 'de'], multilingual: true });
    await admin.patch('/@controlpanels/language', { available_languages: ['en'], multilingual: false });
    await exportSite({ dataDir: first, target: folder });
    const { warnings } = await importSite({ dataDir: second, source: folder });
    expect(warnings).toEqual([expect.stringContaining('"Report" was added')]);

    const copy: any = await startTestSite(second);
    sites.push(copy);
    expect((await copy.visitor.get('/@portrait/admin')).body).toEqual(
      (await admin.get('/@portrait/admin')).body,
    );
    expect((await copy.visitor.get('/@site')).body.features.multilingual).toBe(false);
    expect((await copy.admin.get('/@types/Report')).body.properties.pdf.factory).toBe('File');
    expect(
      copy.store.db.value("SELECT count(*) FROM item_blobs JOIN items ON id = item WHERE name = 'report'"),
    ).toBe(2);
    await copy.admin.patch('/report/@history', { version: 0 });
    expect(String((await copy.admin.get('/report/@@download/pdf')).body)).toBe('Old');
  } finally {
    for (const site of sites) await site.close();
    fs.rmSync(scratch, { recursive: true });
  }
});
