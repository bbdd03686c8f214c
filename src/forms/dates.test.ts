import { edgeOfDay, followingEnd, fromWallClock, toWallClock } from './dates';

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

test('an end follows its start by the clock, across a clock change', () => {
  const [start, end] = ['2026-03-27T17:00:00Z', '2026-03-28T19:00:00Z'];
  expect(followingEnd(end, start, '2026-03-28T17:00:00Z', 'Europe/Madrid')).toBe('2026-03-29T18:00:00.000Z');
  expect(followingEnd(end, start, '…', 'Europe/Madrid')).toBeNull();
  expect(followingEnd(null, start, start, 'Europe/Madrid')).toBeNull();
});
