import { linkTo, withBlocks } from './support/content';
import { setUpSite } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;

const linking = (path: string) => withBlocks(linkTo(site.url() + path));
const sourcesOf = (relation: any) => relation.items.map((entry: any) => entry.source['@id']);

describe('@linkintegrity', () => {
  test('names the pages that link to an item, until they no longer do', async () => {
    const folder = await site.folder();
    const target = await site.add(folder, { title: 'Target' });
    const source = await site.add(folder, { title: 'Source', ...linking(target.path) });
    expect(await admin.get(`/@linkintegrity?uids=${target.UID}`)).toMatchObject([
      {
        '@id': target.path,
        title: 'Target',
        items_total: 0,
        breaches: [{ '@id': source.path, title: 'Source', uid: source.UID }],
      },
    ]);
    await admin.patch(source.path, withBlocks());
    expect((await admin.get(`/@linkintegrity?uids=${target.UID}`))[0].breaches).toEqual([]);
  });

  test('counts what a folder holds, and leaves out links that go with it', async () => {
    const folder = await site.folder();
    const doomed = await site.add(folder);
    await site.add(doomed.path, linking(doomed.path));
    expect(await admin.get(`/@linkintegrity?uids=${doomed.UID}`)).toMatchObject([
      { items_total: 1, breaches: [] },
    ]);
  });

  test('needs to be told which items', async () => {
    expect(await admin.status('GET', '/@linkintegrity')).toBe(400);
  });
});

describe('@relations', () => {
  test('lists links and related items, by target or by source', async () => {
    const folder = await site.folder();
    const target = await site.add(folder);
    const linker = await site.add(folder, linking(target.path));
    const relative = await site.add(folder, { relatedItems: [target.UID] });
    const { relations } = await admin.get(`/@relations?target=${target.UID}`);
    expect(relations.isReferencing).toMatchObject({
      items: [
        {
          source: { '@id': linker.path, UID: linker.UID, review_state: 'published' },
          target: { '@id': target.path },
        },
      ],
      items_total: 1,
    });
    expect(sourcesOf(relations.relatedItems)).toEqual([relative.path]);
    expect(Object.keys((await admin.get(`/@relations?source=${linker.path}`)).relations)).toEqual([
      'isReferencing',
    ]);
    const named = await admin.get(`/@relations?target=${target.path}&relation=relatedItems`);
    expect(Object.keys(named.relations)).toEqual(['relatedItems']);
  });

  test('finds links in teasers inside grids', async () => {
    const folder = await site.folder();
    const target = await site.add(folder);
    const teaser = { '@type': 'teaser', href: [{ '@id': site.url() + target.path }] };
    const source = await site.add(folder, withBlocks({ '@type': 'gridBlock', ...withBlocks(teaser) }));
    expect(sourcesOf((await admin.get(`/@relations?target=${target.UID}`)).relations.isReferencing)).toEqual([
      source.path,
    ]);
  });

  test('leaves out sources that are private or deleted', async () => {
    const folder = await site.folder();
    const target = await site.add(folder);
    const source = await site.add(folder, { publish: false, ...linking(target.path) });
    expect((await visitor.get(`/@relations?target=${target.UID}`)).relations).toEqual({});
    await admin.del(source.path);
    expect((await admin.get(`/@relations?target=${target.UID}`)).relations).toEqual({});
  });

  test('gives 404 for an unknown item', async () => {
    expect(await admin.status('GET', `/@relations?target=${'0'.repeat(32)}`)).toBe(404);
  });
});
