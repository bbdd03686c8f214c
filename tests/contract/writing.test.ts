import { fileOf, idsOf, paragraph, pathsOf, titlesOf, withBlocks } from './support/content';
import { unique, setUpSite } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;

describe('adding', () => {
  test('gives 201 and a private item, with a free id made from the title', async () => {
    const folder = await site.folder();
    const first = await admin.send('POST', folder, { '@type': 'Document', title: 'Héllo, World!' });
    expect([first.status, first.headers.get('location')]).toEqual([201, `${folder}/hello-world`]);
    expect(first.body.review_state).toBe('private');
    expect((await site.add(folder, { title: 'Hello world' })).id).toBe('hello-world-1');
  });

  test('names a file after its file name', async () => {
    const file = await admin.post(await site.folder(), {
      '@type': 'File',
      file: fileOf('x', 'My notes.txt'),
    });
    expect(file).toMatchObject({ id: 'my-notes.txt', title: 'My notes.txt', review_state: null });
  });

  test.each([
    ['no type', { title: 'A' }, /@type/],
    ['no title', { '@type': 'Document' }, /title/],
    ['a title that is no text', { '@type': 'Document', title: 5 }, /title/],
    ['a date that is none', { '@type': 'Document', title: 'A', effective: 'soon' }, /effective/],
    ['an id that is taken', { '@type': 'Document', title: 'A', id: 'taken' }, /taken/],
    [
      'an end before the start',
      { '@type': 'Event', title: 'A', start: '2031-02-01T00:00:00Z', end: '2031-01-01T00:00:00Z' },
      /end/i,
    ],
  ])('refuses %s, and adds nothing', async (_name, data, cause) => {
    const folder = await site.folder();
    await site.add(folder, { id: 'taken' });
    const { status, bytes } = await admin.send('POST', folder, data);
    expect([status, bytes.toString()]).toEqual([400, expect.stringMatching(cause)]);
    expect((await admin.get(folder)).items_total).toBe(1);
  });
});

describe('changing', () => {
  test('touches only the fields that are sent, and keeps unknown blocks', async () => {
    const odd = { '@type': 'odd', nested: { list: [1, null, 'ü'] } };
    const path = await site.folder({ description: 'Kept', ...withBlocks(paragraph('Text'), odd) });
    expect(await admin.status('PATCH', path, { title: 'New' })).toBe(204);
    expect(await admin.get(path)).toMatchObject({
      title: 'New',
      description: 'Kept',
      ...withBlocks(paragraph('Text'), odd),
    });
  });

  test('answers with the item when asked to', async () => {
    const options = { headers: { Prefer: 'return=representation' } };
    expect((await admin.patch(await site.folder(), { title: 'New' }, options)).title).toBe('New');
  });

  test('changes nothing when one field is wrong', async () => {
    const path = await site.folder();
    expect(await admin.status('PATCH', path, { description: 'New', effective: 'soon' })).toBe(400);
    expect((await admin.get(path)).description).toBe('');
  });

  test('is seen by search at once', async () => {
    const [before, after] = [unique('before'), unique('after')];
    const path = await site.folder(withBlocks(paragraph(before)));
    await admin.patch(path, withBlocks(paragraph(after)));
    expect(pathsOf(await visitor.get(`/@search?SearchableText=${after}`))).toEqual([path]);
    expect(pathsOf(await visitor.get(`/@search?SearchableText=${before}`))).toEqual([]);
  });

  test('takes scripts out of HTML', async () => {
    const html = '<p onclick="steal()">Fine</p><script>steal()</script>';
    const path = await site.folder(withBlocks({ '@type': 'html', html }));
    expect((await visitor.get(path)).blocks.b0.html).toBe('<p>Fine</p>');
  });

  test('relates items', async () => {
    const folder = await site.folder();
    const other = await site.add(folder, { title: 'Other' });
    await admin.patch(folder, { relatedItems: [other.UID] });
    expect((await visitor.get(folder)).relatedItems).toMatchObject([{ '@id': other.path, title: 'Other' }]);
  });
});

describe('arranging', () => {
  async function folderOf(...ids: string[]) {
    const folder = await site.folder();
    for (const id of ids) await site.add(folder, { id, title: id });
    return folder;
  }

  test.each([
    [{ ordering: { obj_id: 'c', delta: 'top' } }, 'cba'],
    [{ ordering: { obj_id: 'b', delta: 'bottom' } }, 'acb'],
    [{ ordering: { obj_id: 'b', delta: 1 } }, 'abc'],
    [{ ordering: { obj_id: 'c', delta: -1, subset_ids: ['b', 'c'] } }, 'cab'],
    [{ sort: { on: 'sortable_title', order: 'ascending' } }, 'abc'],
  ])('%j', async (change, order) => {
    const folder = await folderOf('b', 'a', 'c');
    await admin.patch(folder, change);
    expect(titlesOf(await admin.get(folder)).join('')).toBe(order);
  });

  test('a copy is deep, private and has an identity of its own', async () => {
    const folder = await folderOf('a');
    const child = await site.add(`${folder}/a`, { id: 'child' });
    expect(await admin.post(`${folder}/@copy`, { source: [`${folder}/a`] })).toEqual([
      { source: `${folder}/a`, target: `${folder}/copy_of_a` },
    ]);
    const copy = await admin.get(`${folder}/copy_of_a/child`);
    expect(copy.UID).not.toBe(child.UID);
    expect(copy.review_state).toBe('private');
  });

  test('a moved item keeps its identity and its state', async () => {
    const folder = await folderOf('a', 'b');
    const { UID } = await admin.get(`${folder}/a`);
    expect(await admin.post(`${folder}/b/@move`, { source: UID })).toEqual([
      { source: `${folder}/a`, target: `${folder}/b/a` },
    ]);
    expect(await visitor.get(`${folder}/b/a`)).toMatchObject({ UID, review_state: 'published' });
  });

  test('an item cannot be moved into itself', async () => {
    const folder = await folderOf('a');
    expect(await admin.status('POST', `${folder}/a/@move`, { source: folder })).toBeGreaterThanOrEqual(400);
    expect(await admin.status('GET', `${folder}/a`)).toBe(200);
  });

  test('deleting takes the children too', async () => {
    const folder = await folderOf('a');
    const { UID } = await admin.get(`${folder}/a`);
    expect(await admin.status('DELETE', folder)).toBe(204);
    expect(await admin.status('GET', `${folder}/a`)).toBe(404);
    expect((await admin.get(`/@search?UID=${UID}`)).items_total).toBe(0);
  });
});

describe('workflow', () => {
  const transitionsOf = ({ transitions }: any) =>
    transitions.map((entry: any) => entry['@id'].split('/').pop()).sort();

  test('goes from private through review to published, and records each step', async () => {
    const path = await site.folder({ publish: false });
    expect(transitionsOf(await admin.get(`${path}/@workflow`))).toEqual(['publish', 'submit']);
    await admin.post(`${path}/@workflow/submit`, { comment: 'Please look' });
    expect(await admin.post(`${path}/@workflow/publish`, {})).toMatchObject({
      action: 'publish',
      actor: 'admin',
      review_state: 'published',
    });
    const workflow = await admin.get(`${path}/@workflow`);
    expect(workflow.state).toEqual({ id: 'published', title: 'Published' });
    expect(transitionsOf(workflow)).toEqual(['reject', 'retract']);
    expect(workflow.history).toMatchObject([
      { action: null },
      { action: 'submit', comments: 'Please look' },
      { action: 'publish' },
    ]);
    expect((await visitor.get(path)).effective).toEqual(expect.any(String));
  });

  test('can take the children along', async () => {
    const folder = await site.folder({ publish: false });
    const child = await site.add(folder, { publish: false });
    await admin.post(`${folder}/@workflow/publish`, { include_children: true });
    expect((await visitor.get(child.path)).review_state).toBe('published');
  });

  test('refuses a transition that the state does not have', async () => {
    expect(await admin.status('POST', `${await site.folder()}/@workflow/submit`, {})).toBe(400);
  });
});

describe('types', () => {
  test('say what can be added here', async () => {
    const types = await admin.get(`${await site.folder()}/@types`);
    expect(idsOf(types.filter((type: any) => type.addable)).sort()).toEqual([
      'Document',
      'Event',
      'File',
      'Image',
      'Link',
      'News Item',
    ]);
  });

  test('have a schema whose fieldsets name its fields', async () => {
    const schema = await admin.get('/@types/Event');
    expect(schema.required).toEqual(expect.arrayContaining(['title', 'start', 'end']));
    expect(schema.properties).toMatchObject({
      title: { type: 'string' },
      description: { widget: 'textarea' },
      start: { widget: 'datetime' },
      whole_day: { type: 'boolean' },
      subjects: { type: 'array' },
    });
    const named = schema.fieldsets.flatMap((fieldset: any) => fieldset.fields);
    expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining(named));
  });

  test('vocabularies are searched by title', async () => {
    const tag = unique('tag');
    await site.folder({ subjects: [tag, 'other'] });
    expect(await admin.get(`/@vocabularies/plone.app.vocabularies.Keywords?title=${tag}`)).toMatchObject({
      items: [{ token: expect.any(String), title: tag }],
      items_total: 1,
    });
    expect(await admin.status('GET', '/@vocabularies/no.such.vocabulary')).toBe(404);
  });
});
