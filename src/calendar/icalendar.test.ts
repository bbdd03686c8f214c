import fc from 'fast-check';
import ICAL from 'ical.js';
import { writeCalendar } from './icalendar';
import { daysOf, occurrencesOf } from './occurrences';
import { formatRecurrence, parseRecurrence, untilStamp } from './recurrence';
import { wallClock } from './wall-clock';
import { addDays, momentAt } from './zone';

const ZONES = [
  'UTC',
  'Europe/Berlin',
  'America/New_York',
  'America/Los_Angeles',
  'Pacific/Auckland',
  'Asia/Kolkata',
  'Australia/Sydney',
  'Pacific/Honolulu',
];

const fileOf = (event: object, zone: string) =>
  writeCalendar([{ UID: 'a', url: 'http://127.0.0.1/a', modified: 0, ...event }], zone);

/** The starts in a file as ical.js, Thunderbird's reader, has them: moments, or days for a whole-day event. */
function read(file: string): Array<number | string> {
  const event = new ICAL.Event(new ICAL.Component(ICAL.parse(file)).getFirstSubcomponent('vevent')!);
  const [iterator, starts] = [event.iterator(), []];
  for (let next = iterator.next(); next; next = iterator.next())
    starts.push(next.isDate ? next.toString() : next.toUnixTime() * 1000);
  return starts;
}

const weekdays = fc.subarray(['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'], { minLength: 1 }).map(String);
const rules = fc.oneof(
  fc.record({ FREQ: fc.constant('DAILY'), INTERVAL: fc.constantFrom('1', '3', '10') }),
  fc.record({
    FREQ: fc.constant('WEEKLY'),
    INTERVAL: fc.constantFrom('1', '2'),
    BYDAY: fc.option(weekdays, { nil: undefined }),
  }),
  fc.record({ FREQ: fc.constant('MONTHLY'), BYDAY: fc.constantFrom(undefined, '2WE', '-1SU') }),
);
const series = fc.record({
  zone: fc.constantFrom(...ZONES),
  // A year of starts and of dates after each crosses both clock changes in both hemispheres.
  firstDay: fc.nat(365).map((days) => addDays('2027-01-01', days)),
  // iCalendar and its readers disagree about the hour that clocks skip or repeat.
  time: fc.constantFrom('00:00:00', '00:30:00', '09:00:00', '18:00:00', '20:00:00', '23:30:00'),
  wholeDay: fc.boolean(),
  rule: rules,
  ending: fc.oneof(fc.record({ count: fc.integer({ min: 1, max: 40 }) }), fc.record({ days: fc.nat(300) })),
  skips: fc.array(fc.integer({ min: 1, max: 8 }), { maxLength: 2 }),
  extras: fc.array(fc.integer({ min: 1, max: 200 }), { maxLength: 2 }),
});

test('what the form stores, pages and an independent reader of the calendar file agree on every date', () => {
  fc.assert(
    fc.property(series, ({ zone, firstDay, time, wholeDay, rule, ending, skips, extras }: any) => {
      const anchor = { start: momentAt(firstDay, time, zone), zone };
      const end = ending.count
        ? { COUNT: String(ending.count) }
        : { UNTIL: untilStamp(addDays(firstDay, ending.days)) };
      const chosen = {
        parts: { ...rule, ...end },
        skipped: [],
        added: extras.map((days) => addDays(firstDay, days)),
      };
      const start = new Date(anchor.start).toISOString();
      const all = daysOf({ start, recurrence: formatRecurrence(chosen, anchor) }, zone);
      chosen.skipped = skips.flatMap((index) => all[index] ?? []);
      const recurrence = formatRecurrence(chosen, anchor);
      const event = {
        start,
        end: new Date(anchor.start + 600_000).toISOString(),
        whole_day: wholeDay,
        recurrence,
      };

      expect(parseRecurrence(recurrence, anchor).skipped).toEqual(chosen.skipped.toSorted());
      const days = daysOf(event, zone);
      expect(days).toEqual(all.filter((day) => !chosen.skipped.includes(day)));
      const starts = occurrencesOf(event, zone).map((occurrence) => occurrence.start);
      expect(starts.map((moment) => wallClock(moment, zone))).toEqual(
        days.map((day) => ({ day, time: wholeDay ? '00:00:00' : time })),
      );
      expect(read(fileOf(event, zone))).toEqual(wholeDay ? days : starts);
    }),
    { seed: 20261224, numRuns: 300 },
  );
});

test('a weekly evening is written in local time, with the rules of its zone', () => {
  const event = {
    start: '2027-03-16T17:00:00Z',
    end: '2027-03-16T19:00:00Z',
    recurrence: 'RRULE:FREQ=WEEKLY;COUNT=4',
  };
  expect(fileOf(event, 'Europe/Berlin').split('\r\n')).toEqual(
    expect.arrayContaining([
      'DTSTART;TZID=Europe/Berlin:20270316T180000',
      'DTEND;TZID=Europe/Berlin:20270316T200000',
      'TZID:Europe/Berlin',
    ]),
  );
});

test('a whole-day series skips a date that was stored with a time', () => {
  const event = {
    start: '2027-03-15T23:00:00Z',
    whole_day: true,
    recurrence: 'RRULE:FREQ=DAILY;COUNT=3\nEXDATE:20270316T230000Z',
  };
  expect(read(fileOf(event, 'Europe/Berlin'))).toEqual(['2027-03-16', '2027-03-18']);
});
