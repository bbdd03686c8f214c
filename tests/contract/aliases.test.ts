import { unique, setUpSite } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;

const aliasesAt = async (address: string) => (await admin.get(address)).items.map((alias: any) => alias.path);
const targetOf = async (path: string) => (await visitor.send('GET', path)).headers.get('location');

function upload(csv: string) {
  const raw = new FormData();
  raw.set('file', new Blob([csv], { type: 'text/csv' }), 'redirects.csv');
  return admin.send('POST', '/@aliases', undefined, { raw });
}

test('an item gets, lists and loses aliases', async () => {
  const path = await site.folder();
  const alias = `/${unique('alias')}`;
  expect(await admin.status('POST', `${path}/@aliases`, { items: [{ path: alias }] })).toBe(204);
  expect(await admin.get(`${path}/@aliases`)).toMatchObject({
    items: [{ path: alias, 'redirect-to': path, manual: true, datetime: expect.any(String) }],
    items_total: 1,
  });
  expect(await targetOf(alias)).toBe(path);
  expect(await admin.status('DELETE', `${path}/@aliases`, { items: [{ path: alias }] })).toBe(204);
  expect(await visitor.status('GET', alias)).toBe(404);
});

test('an item names the aliases that it could not add or remove', async () => {
  const path = await site.folder();
  expect(await admin.post(`${path}/@aliases`, { items: [{ path: 'no-slash' }] })).toMatchObject({
    type: 'error',
    failed: ['no-slash'],
  });
  expect((await admin.post(`${path}/@aliases`, { items: [{ path }] })).type).toBe('error');
  expect(await admin.del(`${path}/@aliases`, { items: [{ path: '/never' }] })).toMatchObject({
    type: 'error',
    failed: ['/never'],
  });
});

test('renaming leaves an alias, and older ones follow', async () => {
  const folder = await site.folder();
  await site.add(folder, { id: 'a' });
  await admin.patch(`${folder}/a`, { id: 'b' });
  await admin.patch(`${folder}/b`, { id: 'c' });
  expect((await admin.get(`${folder}/c/@aliases`)).items).toMatchObject([
    { path: `${folder}/a`, manual: false },
    { path: `${folder}/b`, manual: false },
  ]);
  expect(await targetOf(`${folder}/a`)).toBe(`${folder}/c`);
});

test('the site lists aliases by path, kind and date, in batches', async () => {
  const folder = await site.folder();
  await site.add(folder, { id: 'c' });
  await admin.patch(`${folder}/c`, { id: 'page' });
  const to = { 'redirect-to': `${folder}/page` };
  const items = [
    { path: `${folder}/a`, ...to, datetime: '2020-01-01T00:00:00+00:00' },
    { path: `${folder}/b`, ...to },
  ];
  expect(await admin.status('POST', '/@aliases', { items })).toBe(204);
  const list = (query: string) => aliasesAt(`/@aliases?q=${folder}&${query}`);
  expect(await list('')).toEqual([`${folder}/a`, `${folder}/b`, `${folder}/c`]);
  expect(await list('manual=false')).toEqual([`${folder}/c`]);
  expect(await list('end=2021-01-01')).toEqual([`${folder}/a`]);
  expect(await list('start=2021-01-01&manual=true')).toEqual([`${folder}/b`]);
  expect(await list('b_size=1&b_start=1')).toEqual([`${folder}/b`]);
  await admin.del('/@aliases', { items });
  expect(await list('')).toEqual([`${folder}/c`]);
});

test('one bad alias in a list adds none', async () => {
  const folder = await site.folder();
  const items = [
    { path: `${folder}/good`, 'redirect-to': folder },
    { path: `${folder}/bad`, 'redirect-to': `${folder}/missing` },
  ];
  expect(await admin.status('POST', '/@aliases', { items })).toBe(400);
  expect(await aliasesAt(`/@aliases?q=${folder}`)).toEqual([]);
});

test('aliases go up and come down as CSV', async () => {
  const folder = await site.folder();
  expect((await upload(`old path,new path\n${folder}/one,${folder}\n${folder}/two,${folder}\n`)).status).toBe(
    204,
  );
  expect(await targetOf(`${folder}/two`)).toBe(folder);
  const response = await admin.send('GET', '/@aliases', undefined, {
    plain: true,
    headers: { Accept: 'text/csv' },
  });
  expect(response.headers.get('content-type')).toContain('text/csv');
  expect(response.bytes.toString()).toMatch(/^old path,new path,datetime,manual\r\n/);
  expect(response.bytes.toString()).toContain(`\n${folder}/one,${folder},`);
});

test('a CSV with a bad row names it and adds nothing', async () => {
  const folder = await site.folder();
  const { status, body } = await upload(`${folder}/one,${folder}\n${folder}/two,${folder}/missing\n`);
  expect(status).toBe(400);
  expect(body.csv_errors).toMatchObject([{ line_number: 2 }]);
  expect(await aliasesAt(`/@aliases?q=${folder}`)).toEqual([]);
});
