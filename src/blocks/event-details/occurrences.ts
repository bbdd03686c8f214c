import { RRule } from 'rrule';
import { dayIn } from './days';

export const MAX_OCCURRENCES = 100;

/** The day of an iCalendar date. One in UTC is moved to the site's zone, and any other is taken as written. */
function dayOf(value: string, timeZone: string): string {
  const iso = value.replace(
    /^(\d{4})(\d\d)(\d\d)(?:(T\d\d)(\d\d)(\d\d))?/,
    (_all, year, month, day, hour, minute, second) =>
      `${year}-${month}-${day}${hour ? `${hour}:${minute}:${second}` : ''}`,
  );
  return iso.endsWith('Z') ? dayIn(new Date(iso), timeZone) : iso.slice(0, 10);
}

/** Dates and weekdays repeat after 400 years, which are this many milliseconds. */
const CALENDAR_CYCLE = 146_097 * 86_400_000;

function daysByRule(rule: string, first: string, timeZone: string, most: number): string[] {
  const options = RRule.parseString(rule);
  const { freq = RRule.YEARLY, interval = 1 } = options;
  // On these, rrule can loop for good.
  if (freq > RRule.DAILY || !Number.isInteger(interval) || interval < 1) {
    throw new Error(`The rule "${rule}" does not repeat by whole days, weeks, months or years.`);
  }
  // For a day that never comes, such as 30 February, rrule searches up to the year 9999. So it starts near there.
  const shift = Math.max(0, Math.floor((9800 - Number(first.slice(0, 4))) / 400)) * CALENDAR_CYCLE;
  const shifted = (day: string): Date => new Date(Date.parse(day) + shift);
  const until = /UNTIL=(\w+)/.exec(rule)?.[1];
  return new RRule({
    ...options,
    byhour: null,
    byminute: null,
    bysecond: null,
    dtstart: shifted(first),
    until: until ? shifted(dayOf(until, timeZone)) : null,
  })
    .all((_date, index) => index < most)
    .map((date) => new Date(date.getTime() - shift).toISOString().slice(0, 10));
}

/** The first days on which a recurring event starts. Counting in days keeps clock changes from shifting any. */
export function occurrences(recurrence: string, start: Date, timeZone: string): string[] {
  const valuesOf = (name: string): string[] =>
    recurrence
      .split(/\r?\n/)
      .filter((line) => line.startsWith(name))
      .map((line) => line.slice(line.lastIndexOf(':') + 1));
  const daysOf = (name: string): string[] =>
    valuesOf(name).flatMap((list) => list.split(',').map((value) => dayOf(value, timeZone)));

  const first = dayIn(start, timeZone);
  const excluded = daysOf('EXDATE');
  const repeated = valuesOf('RRULE').flatMap((rule) =>
    daysByRule(rule, first, timeZone, MAX_OCCURRENCES + excluded.length),
  );
  return [...new Set([first, ...repeated, ...daysOf('RDATE')])]
    .filter((day) => !excluded.includes(day))
    .sort()
    .slice(0, MAX_OCCURRENCES);
}
