import { MAX_OCCURRENCES, occurrences } from './occurrences';

test('weekdays are those of the site’s zone, across a clock change', () => {
  const mondayInAuckland = new Date('2026-03-29T11:30:00Z');
  expect(
    occurrences(
      'DTSTART:20260329T113000Z\nRRULE:FREQ=WEEKLY;BYDAY=MO;COUNT=3',
      mondayInAuckland,
      'Pacific/Auckland',
    ),
  ).toEqual(['2026-03-30', '2026-04-06', '2026-04-13']);
});

test('the last day counts, and days can be left out and added', () => {
  const rule =
    'RRULE:FREQ=DAILY;UNTIL=20260103T090000Z\r\nEXDATE:20260102T090000Z\r\nRDATE;VALUE=DATE:20260201';
  expect(occurrences(rule, new Date('2026-01-01T09:00:00Z'), 'UTC')).toEqual([
    '2026-01-01',
    '2026-01-03',
    '2026-02-01',
  ]);
});

test('a rule without an end is cut off', () => {
  expect(occurrences('RRULE:FREQ=DAILY', new Date(0), 'UTC')).toHaveLength(MAX_OCCURRENCES);
});

test.each(['DAILY;INTERVAL=-1', 'DAILY;INTERVAL=x', 'HOURLY;INTERVAL=2;BYHOUR=9'])(
  '%s is refused, not followed for good',
  (rule) => {
    expect(() => occurrences(`RRULE:FREQ=${rule}`, new Date(0), 'UTC')).toThrow(
      'does not repeat by whole days',
    );
  },
);

test.each([
  ['YEARLY;BYMONTH=2;BYMONTHDAY=30', []],
  ['YEARLY;BYMONTH=2;BYMONTHDAY=29;COUNT=2', ['2096-02-29', '2104-02-29']],
  ['DAILY;BYHOUR=9;UNTIL=20960102T090000Z', ['2096-01-02']],
])('%s gives the start and %j', (rule, days) => {
  expect(occurrences(`RRULE:FREQ=${rule}`, new Date('2096-01-01T09:00:00Z'), 'UTC')).toEqual([
    '2096-01-01',
    ...days,
  ]);
});
