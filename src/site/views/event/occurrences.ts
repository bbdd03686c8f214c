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
  const repeated = valuesOf('RRULE').flatMap((rule) => {
    const until = /UNTIL=(\w+)/.exec(rule)?.[1];
    const options = {
      ...RRule.parseString(rule),
      dtstart: new Date(first),
      until: until ? new Date(dayOf(until, timeZone)) : null,
    };
    return new RRule(options)
      .all((_date, index) => index < MAX_OCCURRENCES)
      .map((date) => date.toISOString().slice(0, 10));
  });
  const excluded = daysOf('EXDATE');
  return [...new Set([first, ...repeated, ...daysOf('RDATE')])]
    .filter((day) => !excluded.includes(day))
    .sort()
    .slice(0, MAX_OCCURRENCES);
}
