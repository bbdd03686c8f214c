import type { Client } from './support/client';
import { imageOf, linkTo, withBlocks } from './support/content';
import { ON_PLONE, setUpSite, unique } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;

/** In the title, description and tags of what is private, but not in its address. */
const SECRET = unique('secret');
let member: Client;
let folder: string;
let hidden: any;
let picture: any;
let page: any;

beforeAll(async () => {
  member = await site.user();
  folder = await site.folder();
  const secrets = { title: SECRET, description: SECRET };
  hidden = await site.add(folder, { id: 'hidden', publish: false, ...secrets });
  picture = await site.add(hidden.path, {
    '@type': 'Image',
    id: 'picture',
    image: await imageOf(),
    ...secrets,
  });
  page = await site.add(folder, { id: 'page', title: SECRET, publish: false });
  await admin.patch(page.path, {
    title: 'Public',
    changeNote: SECRET,
    ...withBlocks(
      linkTo(site.url() + hidden.path),
      { '@type': 'teaser', overwrite: false, href: [{ '@id': site.url() + hidden.path }] },
      { '@type': 'image', url: site.url() + picture.path },
    ),
  });
  await admin.post(`${page.path}/@workflow/publish`, { comment: SECRET });
  const copy = await admin.post(`${page.path}/@workingcopy`);
  await admin.patch(copy['@id'], secrets);
});

const everything = JSON.stringify({
  query: [{ i: 'path', o: 'plone.app.querystring.operation.string.relativePath', v: '.' }],
  fullobjects: true,
});

/** Each of these does show the secret to the administrator, so none passes for want of anything to find. */
const ADDRESSES: Record<string, () => string> = {
  'the item': () => hidden.path,
  'an image inside it': () => picture.path,
  'its folder': () => folder,
  'its folder with whole items': () => `${folder}?fullobjects=1`,
  search: () => `${folder}/@search`,
  'search by text': () => `${folder}/@search?SearchableText=secret*`,
  'search by UID': () => `/@search?UID=${hidden.UID}&metadata_fields=_all`,
  'search by state': () => `${folder}/@search?review_state=private&fullobjects=1&show_inactive=1`,
  'search in the name of a manager': () => `${folder}/@search?allowedRolesAndUsers=Manager`,
  'a listing': () => `${folder}/@querystring-search?query=${encodeURIComponent(everything)}`,
  navigation: () => '/@navigation?expand.navigation.depth=3',
  breadcrumbs: () => `${hidden.path}/@breadcrumbs`,
  'a page with a teaser, a link and an image block': () => page.path,
  'the history of a page': () => `${page.path}/@history`,
  'an old version of a page': () => `${page.path}/@history/0`,
  'the workflow of a page': () => `${page.path}/@workflow`,
  'the working copy of a page': () => `${page.path}/@workingcopy`,
  relations: () => `/@relations?source=${page.UID}`,
  'link integrity': () => `/@linkintegrity?uids=${hidden.UID}`,
};

test.each(Object.keys(ADDRESSES))('private content does not leak through %s', async (name) => {
  const textFor = async (client: Client) => (await client.send('GET', ADDRESSES[name]())).bytes.toString();
  expect(await textFor(admin)).toContain(SECRET);
  expect(await textFor(visitor)).not.toContain(SECRET);
  expect(await textFor(member)).not.toContain(SECRET);
});

test('no address of a private image serves it, even once the scale has been made', async () => {
  const { download, scales } = picture.image;
  const addresses = [
    download,
    scales.thumb.download,
    `${picture.path}/@@images/image`,
    `${picture.path}/@@download`,
  ];
  for (const address of addresses) {
    const typeFor = async (client: Client) =>
      (await client.send('GET', address, undefined, { plain: true })).headers.get('content-type') ?? '';
    expect(await typeFor(admin)).toMatch(/^image\//);
    expect(await typeFor(visitor)).not.toMatch(/^image\//);
    expect(await typeFor(member)).not.toMatch(/^image\//);
  }
});

test('a private item cannot be copied into the open by one who may add there', async () => {
  const writer = await site.user();
  const target = await site.folder();
  await site.share(target, writer.id, { Contributor: true });
  await writer.send('POST', `${target}/@copy`, { source: hidden.path });
  await writer.send('POST', `${target}/@move`, { source: hidden.UID });
  expect((await admin.get(target)).items).toEqual([]);
});

// Plone 6.2 shows the title and description of a private item to anyone who sees an item related to it.
(ON_PLONE ? test.skip : test)(
  'private content does not leak through the fields that relate to it',
  async () => {
    const path = await site.folder({ relatedItems: [hidden.UID], preview_image_link: picture.UID });
    expect(JSON.stringify(await admin.get(path))).toContain(SECRET);
    expect(JSON.stringify(await visitor.get(path))).not.toContain(SECRET);
  },
);
