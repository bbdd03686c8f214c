import { edgeOfDay, fromWallClock, toWallClock } from './dates';
import { formatRecurrence, occurrences, parseRecurrence } from './recurrence/rule';

test.each([
  ['2026-08-05T08:00:00+00:00', '2026-08-05T10:00'],
  ['2026-08-05T08:00:00', '2026-08-05T10:00'],
  ['2026-01-05T08:00:00.000Z', '2026-01-05T09:00'],
  ['2026-08-05', '2026-08-05T00:00'],
  [null, ''],
  ['rubbish', ''],
])('%s shows in Madrid as "%s"', (stored, shown) => expect(toWallClock(stored, 'Europe/Madrid')).toBe(shown));

test('a typed time is stored in UTC, and one that the clocks skip moves on', () => {
  expect(fromWallClock('2026-08-05T10:00', 'Europe/Madrid')).toBe('2026-08-05T08:00:00.000Z');
  expect(fromWallClock('2026-03-29T02:30', 'Europe/Madrid')).toBe('2026-03-29T01:30:00.000Z');
});

test.each(['America/Sao_Paulo', 'Pacific/Auckland', 'Pacific/Kiritimati', 'UTC'])(
  'a whole day is the same date in %s and in UTC',
  (zone) => {
    const edges = [edgeOfDay('2026-07-08', zone, 'start'), edgeOfDay('2026-07-08', zone, 'end')];
    const days = edges.flatMap((edge) => [edge, toWallClock(edge, zone)]).map((time) => time.slice(0, 10));
    expect(days).toEqual(Array(4).fill('2026-07-08'));
    expect(edges[0] < edges[1]).toBe(true);
  },
);

describe('a recurrence', () => {
  const start = '2024-02-29T09:00:00.000Z';

  test('keeps every part of its rule, and its single dates', () => {
    const text =
      'DTSTART:20240229T090000Z\nRRULE:FREQ=MONTHLY;COUNT=3;WKST=MO;BYDAY=-1TH\nRDATE:20240301T090000Z\nEXDATE:20240328T090000Z';
    expect(formatRecurrence(parseRecurrence(text), start)).toBe(text);
    expect(occurrences(parseRecurrence(text), start, 10)).toEqual([
      '2024-02-29',
      '2024-03-01',
      '2024-03-28',
      '2024-04-25',
    ]);
  });

  test('includes the day on which it ends, as Plone does', () => {
    expect(occurrences(parseRecurrence('RRULE:FREQ=DAILY;UNTIL=20240301T000000\r\n'), start, 10)).toEqual([
      '2024-02-29',
      '2024-03-01',
    ]);
  });

  test.each([
    'rubbish',
    'RRULE:FREQ=NEVER',
    'RDATE:1,20260231',
    'RRULE:FREQ=WEEKLY;BYSETPOS=9',
    'RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=31',
  ])('%s gives the start alone', (text) => {
    expect(occurrences(parseRecurrence(text), start, 10)).toEqual(['2024-02-29']);
  });
});
