import fc from 'fast-check';
import { createItem } from '../content/create';
import { rootOf } from '../content/items';
import { isoTime } from '../content/time';
import { operatorOf } from '../open';
import { startTestSite } from '../testing';
import { DAY, startOfDay } from './dates';
import { filterFor } from './indexes';
import { search } from './search';

let site: any;
beforeAll(async () => {
  site = await startTestSite();
  const slate = (...children) => ({ '@type': 'slate', value: [{ type: 'p', children }] });
  const inDays = (days) => isoTime(Date.now() + days * DAY);
  for (const item of [
    { id: 'cafe', title: 'Café society', subjects: ['a', 'b'], description: 'R&D in C++' },
    { id: 'tokyo', title: '東京の天気', subjects: ['a'] },
    {
      id: 'deep',
      title: 'Deep',
      blocks: {
        g: {
          '@type': 'gridBlock',
          blocks: { t: slate({ text: 'so' }, { type: 'em', children: [{ text: 'ciety' }] }) },
        },
      },
    },
    { id: 'past', '@type': 'Event', title: 'Past', start: inDays(-10), end: inDays(-10) },
    { id: 'soon', '@type': 'Event', title: 'Soon', start: inDays(3), end: inDays(3) },
    {
      id: 'weekly',
      '@type': 'Event',
      title: 'Weekly',
      start: inDays(-30),
      end: inDays(-30),
      recurrence: 'RRULE:FREQ=WEEKLY',
    },
  ]) {
    await site.admin.post('/', { '@type': 'Document', ...item });
  }
});
afterAll(() => site.close());

const names = ({ body }) => body.items.map((item) => item['@id'].split('/').pop());
const row = (i, o, v?) => ({ i, o: `plone.app.querystring.operation.${o}`, v });

test.each([
  ['cafe', ['cafe']],
  ['society', ['cafe', 'deep']],
  ['soci*', ['cafe', 'deep']],
  ['soci', []],
  ['society -deep', ['cafe']],
  ['"society café"', []],
  ['R&D', ['cafe']],
  ['天気', ['tokyo']],
  ['&&', []],
])('the text %s finds %j, titles first', async (text, expected) => {
  expect(names(await site.admin.get(`/@search?SearchableText=${encodeURIComponent(text)}`))).toEqual(
    expected,
  );
});

test('no text is a syntax error for the index', () => {
  const actor = operatorOf(site.store);
  const piece = fc.oneof(
    fc.constantFrom(...'" * - ( ) : ^ { } + AND OR NOT NEAR title \0 \u0301'.split(' '), ' '),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), fc.boolean(), (pieces, prefixes) => {
      const filters = ['SearchableText', 'Title'].map((index) =>
        filterFor(actor, index, { query: [pieces.join('')], prefixes }),
      );
      expect(() => search(actor, { filters, page: { start: 0, size: 5 } })).not.toThrow();
    }),
    { seed: 8, numRuns: 500 },
  );
});

test.each([
  [[row('Subject', 'selection.all', ['a', 'b'])], ['cafe']],
  [[row('Subject', 'selection.any', ['a']), row('getId', 'string.isNot', 'cafe')], ['tokyo']],
  [[row('Subject', 'selection.any', ['a']), row('Subject', 'selection.any', ['b'])], ['cafe']],
  [[row('start', 'date.afterToday')], ['soon', 'weekly']],
  [[row('start', 'date.beforeToday')], ['past', 'weekly']],
  [[row('start', 'date.lessThanRelativeDate', '4')], ['soon']],
  [[row('start', 'date.largerThanRelativeDate', '11')], ['past', 'weekly']],
  [[row('start', 'date.beforeRelativeDate', '20')], ['weekly']],
  [[row('start', 'date.afterRelativeDate', '4')], ['weekly']],
  [[row('start', 'date.today')], []],
  [
    [row('path', 'string.relativePath', 'cafe::0'), row('path', 'string.absolutePath', '/deep')],
    ['cafe', 'deep'],
  ],
  [[row('path', 'string.absolutePath', 'uid-of-a-deleted-folder')], []],
  [[row('getObjPositionInParent', 'int.largerThan', '5')], ['weekly']],
])('the query %j lists %j', async (query, expected) => {
  expect(names(await site.admin.post('/@querystring-search', { query, sort_on: 'getId' }))).toEqual(expected);
});

test.each([
  ['b_size=-3', /b_size/],
  ['created.query=soon&created.range=min', /not a valid value for created/],
  [`SearchableText=${'a+'.repeat(40)}`, /at most 32 words/],
])('the search %s is refused with its cause', async (query, message) => {
  const { status, body } = await site.visitor.get(`/@search?${query}`);
  expect([status, body.message]).toEqual([400, expect.stringMatching(message)]);
});

test('a day starts at midnight in the site’s zone, also when the clocks change', () => {
  const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.parse('2030-03-31T12:00:00Z'));
  expect([0, 1].map((days) => isoTime(startOfDay('Europe/Berlin', days)))).toEqual([
    '2030-03-30T23:00:00+00:00',
    '2030-03-31T22:00:00+00:00',
  ]);
  clock.mockRestore();
});

test('the pages of a long listing, whichever way each is found, make one sorted list', async () => {
  const { db } = site.store;
  const days = Array.from({ length: 300 }, (_, n) => (n * 37) % 150);
  db.transaction(() => {
    for (const [n, day] of days.entries()) {
      createItem(operatorOf(site.store), rootOf(db), {
        type: 'News Item',
        name: `n${n}`,
        fields: { effective: isoTime(day * DAY) },
      });
    }
  });
  const listed = [];
  for (let start = 0; start < 300; start += 60) {
    listed.push(
      ...names(
        await site.admin.get(
          `/@search?portal_type=News Item&sort_on=effective&sort_order=reverse&b_size=60&b_start=${start}`,
        ),
      ),
    );
  }
  expect(listed).toEqual([...days.keys()].sort((a, b) => days[b] - days[a] || b - a).map((n) => `n${n}`));

  await site.admin.patch('/', { ordering: { obj_id: 'n7', delta: 'bottom' } });
  const { items_total: total } = (await site.admin.get('/')).body;
  expect(names(await site.admin.get(`/?b_start=${total - 3}`))).toEqual(['n298', 'n299', 'n7']);
});
