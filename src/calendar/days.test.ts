import { candidateDays, MAX_OCCURRENCES } from './days';
import { daysOf, nextOccurrence } from './occurrences';
import { formatRecurrence, parseRecurrence } from './recurrence';

const days = (start: string, recurrence: string, zone = 'UTC') => daysOf({ start, recurrence }, zone);

test.each([
  ['Pacific/Auckland', '2026-03-29T11:30:00Z', 'MO', ['2026-03-30', '2026-04-06', '2026-04-13']],
  ['America/New_York', '2026-03-04T01:00:00Z', 'TU', ['2026-03-03', '2026-03-10', '2026-03-17']],
])('weekdays are those of %s, across a clock change', (zone, start, weekday, expected) => {
  expect(days(start, `RRULE:FREQ=WEEKLY;BYDAY=${weekday};COUNT=3`, zone)).toEqual(expected);
});

test('the last day counts, and days can be left out and added', () => {
  const rule =
    'RRULE:FREQ=DAILY;UNTIL=20260103T090000Z\r\nEXDATE:20260102T090000Z\r\nRDATE;VALUE=DATE:20260201';
  expect(days('2026-01-01T09:00:00Z', rule)).toEqual(['2026-01-01', '2026-01-03', '2026-02-01']);
  expect(days('2024-02-29T09:00:00Z', 'RRULE:FREQ=DAILY;UNTIL=20240301T000000\r\n')).toHaveLength(2);
});

test.each([
  ['a moment in UTC, as Volto writes it', '20260121T023000Z'],
  ['a local time', '20260120T213000'],
  ['a local time marked as UTC', '20260120T213000Z'],
  ['a day at midnight, as Plone’s form writes it', '20260120T000000Z'],
  ['a day', '20260120'],
])('an evening in New York is left out by %s', (_name, stamp) => {
  const rule = `RRULE:FREQ=WEEKLY;COUNT=3\nEXDATE:${stamp}`;
  expect(days('2026-01-14T02:30:00Z', rule, 'America/New_York')).toEqual(['2026-01-13', '2026-01-27']);
});

test('a rule without an end is cut off', () => {
  expect(days('1970-01-01T00:00:00Z', 'RRULE:FREQ=DAILY')).toHaveLength(MAX_OCCURRENCES);
});

test.each([
  ['DAILY;INTERVAL=-1;COUNT=2', ['2096-01-02']],
  ['DAILY;INTERVAL=x;COUNT=2', ['2096-01-02']],
  ['HOURLY;INTERVAL=2;BYHOUR=8;COUNT=12', ['2096-01-02']],
  ['YEARLY;BYMONTH=2;BYMONTHDAY=30', []],
  ['DAILY;BYMONTH=2;BYMONTHDAY=30', []],
  ['WEEKLY;BYSETPOS=9', []],
  ['NEVER', []],
  ['YEARLY;BYMONTH=2;BYMONTHDAY=29;COUNT=2', ['2096-02-29', '2104-02-29']],
  ['DAILY;BYHOUR=9;UNTIL=20960102T090000Z', ['2096-01-02']],
])('%s gives the start and %j', (rule, others) => {
  expect(days('2096-01-01T09:00:00Z', `RRULE:FREQ=${rule}`)).toEqual(['2096-01-01', ...others]);
});

test.each(['rubbish', 'RDATE:1,20260231'])('%s gives the start alone', (text) => {
  expect(days('2024-02-29T09:00:00Z', text)).toEqual(['2024-02-29']);
});

test('a stored text keeps every part of its rule, and its single dates', () => {
  const anchor = { start: Date.parse('2024-02-29T09:00:00Z'), zone: 'UTC' };
  const text =
    'DTSTART:20240229T090000Z\nRRULE:FREQ=MONTHLY;COUNT=3;WKST=MO;BYDAY=-1TH\nRDATE:20240301T090000Z\nEXDATE:20240328T090000Z';
  const recurrence = parseRecurrence(text, anchor);
  expect(formatRecurrence(recurrence, anchor)).toBe(text);
  expect(candidateDays(recurrence, anchor, 10)).toEqual([
    '2024-02-29',
    '2024-03-01',
    '2024-03-28',
    '2024-04-25',
  ]);
});

test('the next occurrence may be under way, and a series that is over has none', () => {
  const event = {
    start: '2026-01-05T09:00:00Z',
    end: '2026-01-08T09:00:00Z',
    recurrence: 'RRULE:FREQ=WEEKLY;COUNT=3',
  };
  const next = (from: string, edge) => nextOccurrence(event, 'UTC', Date.parse(from), edge)?.start;
  expect(next('2026-01-14', 'end')).toBe(Date.parse('2026-01-12T09:00:00Z'));
  expect(next('2026-01-14', 'start')).toBe(Date.parse('2026-01-19T09:00:00Z'));
  expect(next('2026-02-01', 'end')).toBeUndefined();
});
