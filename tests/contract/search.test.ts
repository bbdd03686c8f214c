import { fileOf, paragraph, pathsOf, titlesOf, withBlocks } from './support/content';
import { setUpSite } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;
let folder: string;

beforeAll(async () => {
  folder = await site.folder();
  const pear = await site.add(folder, { title: 'Pear', subjects: ['fruit', 'green'] });
  await site.add(pear.path, { title: 'Pip', ...withBlocks(paragraph('Seeds of orchards')) });
  await site.add(folder, {
    '@type': 'News Item',
    title: 'apple',
    description: 'Crème brûlée',
    subjects: ['fruit'],
  });
  const dates = { start: '2031-05-01T10:00:00+00:00', end: '2031-05-01T12:00:00+00:00' };
  await site.add(folder, { '@type': 'Event', title: 'Harvest', ...dates });
  await site.add(folder, { '@type': 'File', title: 'Notes', file: fileOf('text') });
  await site.add(folder, { title: 'Draft', publish: false });
  await site.add(folder, { title: 'Later', effective: '2090-01-01T00:00:00+00:00' });
  await site.add(folder, {
    title: 'Over',
    effective: '2000-01-01T00:00:00+00:00',
    expires: '2001-01-01T00:00:00+00:00',
  });
});

describe('@search', () => {
  test.each([
    ['path.depth=1&sort_on=getObjPositionInParent', ['Pear', 'apple', 'Harvest', 'Notes']],
    ['path.depth=1&sort_on=sortable_title', ['apple', 'Harvest', 'Notes', 'Pear']],
    ['path.depth=1&sort_on=sortable_title&sort_order=descending&b_size=2', ['Pear', 'Notes']],
    ['SearchableText=orchards', ['Pip']],
    ['SearchableText=ORCH*', ['Pip']],
    ['SearchableText=seeds+orchards', ['Pip']],
    ['SearchableText=seeds+harvest', []],
    ['SearchableText=creme', ['apple']],
    ['portal_type=Event&portal_type=File&sort_on=sortable_title', ['Harvest', 'Notes']],
    ['portal_type:list=News+Item', ['apple']],
    ['Subject=fruit&sort_on=sortable_title', ['apple', 'Pear']],
    ['Subject.query=fruit&Subject.query=green&Subject.operator=and', ['Pear']],
    ['start.query=2031-01-01&start.range=min', ['Harvest']],
    ['review_state=private', []],
    ['portal_type=', []],
    ['Title=', []],
    ['Subject=green&sort_on=unknown', ['Pear']],
    ['Subject=green&sort_on=path', ['Pear']],
    ['path.depth=1&sort_on=sortable_title&b_start:int=1&b_size:int=2', ['Harvest', 'Notes']],
    ['path.depth=1&b_start=99', []],
  ])('%s', async (query, titles) => {
    expect(titlesOf(await visitor.get(`${folder}/@search?${query}`))).toEqual(titles);
  });

  test('shows a manager what is private, not yet effective or expired', async () => {
    const found = await admin.get(`${folder}/@search?path.depth=1&show_inactive=1`);
    expect(titlesOf(found)).toEqual(expect.arrayContaining(['Draft', 'Later', 'Over']));
  });

  test('gives summaries, more metadata when asked, or whole items', async () => {
    const first = async (query: string) =>
      (await visitor.get(`${folder}/@search?Subject=green&${query}`)).items[0];
    expect(await first('')).toMatchObject({
      '@type': 'Document',
      title: 'Pear',
      description: '',
      review_state: 'published',
    });
    expect(await first('')).not.toHaveProperty('UID');
    expect(await first('metadata_fields=Subject&metadata_fields=getId')).toMatchObject({
      Subject: ['fruit', 'green'],
      getId: 'pear',
    });
    expect(await first('metadata_fields=_all')).toMatchObject({
      is_folderish: true,
      Creator: 'admin',
      portal_type: 'Document',
    });
    expect(await first('fullobjects=1')).toMatchObject({ blocks: {}, subjects: ['fruit', 'green'] });
  });

  test.each(['', '*', '+()'])('answers the text "%s" with a bare list', async (text) => {
    expect(await visitor.get(`${folder}/@search?SearchableText=${text}`)).toEqual([]);
  });

  test('counts past its sort_limit', async () => {
    const found = await visitor.get(`${folder}/@search?path.depth=1&sort_on=sortable_title&sort_limit=2`);
    expect([titlesOf(found), found.items_total]).toEqual([['apple', 'Harvest'], 4]);
  });

  test('finds an item by its UID', async () => {
    const { UID } = await visitor.get(`${folder}/pear`);
    expect(pathsOf(await visitor.get(`/@search?UID=${UID}`))).toEqual([`${folder}/pear`]);
  });
});

describe('@querystring-search', () => {
  const criterion = (i: string, o: string, v?: unknown) => ({
    i,
    o: `plone.app.querystring.operation.${o}`,
    v,
  });
  const run = (query: object[], rest = {}) =>
    visitor.post(`${folder}/@querystring-search`, {
      query: [criterion('path', 'string.relativePath', '.'), ...query],
      sort_on: 'sortable_title',
      ...rest,
    });

  test.each([
    [criterion('portal_type', 'selection.any', ['Event', 'News Item']), ['apple', 'Harvest']],
    [criterion('Subject', 'selection.all', ['fruit', 'green']), ['Pear']],
    [criterion('Title', 'string.contains', 'harvest'), ['Harvest']],
    [criterion('SearchableText', 'string.contains', 'orchards'), ['Pip']],
    [criterion('SearchableText', 'string.contains', 'orch'), ['Pip']],
    [criterion('Title', 'string.contains', 'harv'), []],
    [criterion('Title', 'string.contains', ''), []],
    [criterion('portal_type', 'selection.any', []), []],
    [criterion('Subject', 'selection.any', []), []],
    [criterion('Subject', 'selection.all', []), []],
    [criterion('start', 'date.afterToday'), ['Harvest']],
    [criterion('start', 'date.between', ['2031-04-01', '2031-06-01']), ['Harvest']],
    [criterion('start', 'date.lessThan', '2031-04-01'), []],
  ])('%j', async (query, titles) => {
    expect(titlesOf(await run([query]))).toEqual(titles);
  });

  test('leaves out its own context, sorts, limits and pages', async () => {
    expect(titlesOf(await run([]))).toEqual(['apple', 'Harvest', 'Notes', 'Pear', 'Pip']);
    const page = await run([], { sort_order: 'descending', b_size: 2, b_start: 2 });
    expect([titlesOf(page), page.items_total]).toEqual([['Notes', 'Harvest'], 5]);
    expect((await run([], { b_size: 0 })).items).toHaveLength(5);
    expect(titlesOf(await run([], { limit: 2, sort_order: 'reverse' }))).toEqual(['apple', 'Harvest']);
  });

  test('takes its query in the address too', async () => {
    const query = JSON.stringify({ query: [criterion('path', 'string.absolutePath', `${folder}/pear::1`)] });
    expect(titlesOf(await visitor.get(`/@querystring-search?query=${encodeURIComponent(query)}`))).toEqual([
      'Pip',
    ]);
  });

  test('refuses a request without a query', async () => {
    expect(await visitor.status('POST', '/@querystring-search', {})).toBe(400);
  });
});

test('@querystring describes the criteria and the sort orders', async () => {
  const { indexes, sortable_indexes } = await admin.get('/@querystring');
  const any = 'plone.app.querystring.operation.selection.any';
  expect(indexes.portal_type).toMatchObject({
    enabled: true,
    operations: expect.arrayContaining([any]),
    operators: { [any]: { widget: 'MultipleSelectionWidget' } },
    values: { Document: { title: 'Page' } },
  });
  expect(indexes.Subject.values).toHaveProperty('fruit');
  expect(Object.keys(sortable_indexes)).toEqual(expect.arrayContaining(['effective', 'sortable_title']));
});
