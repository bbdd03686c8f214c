import { RRule } from 'rrule';
import { type Anchor, compact, dayOfStamp, type Recurrence, ruleLine } from './recurrence';
import { wallClock } from './wall-clock';

/** Plone stops expanding a rule here too. */
export const MAX_OCCURRENCES = 1000;

/** Whether the rule counts in days or larger steps. With one that counts in hours, an event is on each day that it touches. */
export const countsInDays = ({ FREQ = '' }: Recurrence['parts']): boolean =>
  /^(DAILY|WEEKLY|MONTHLY|YEARLY)$/.test(FREQ);

/** The parts that decide on which days an event falls. The library loops for good on some of the others. */
export function dayParts(parts: Recurrence['parts']): Recurrence['parts'] {
  const { FREQ, INTERVAL = '', COUNT = '' } = parts;
  const names = countsInDays(parts) ? /^(WKST|BY(DAY|MONTHDAY|YEARDAY|WEEKNO|MONTH|SETPOS))$/ : /^$/;
  return {
    FREQ,
    INTERVAL: /^[1-9]\d{0,2}$/.test(INTERVAL) ? INTERVAL : undefined,
    COUNT: /^[1-9]\d{0,5}$/.test(COUNT) ? COUNT : undefined,
    ...Object.fromEntries(Object.entries(parts).filter(([name]) => names.test(name))),
  };
}

const addYears = (day: string, years: number): string =>
  `${String(Number(day.slice(0, 4)) + years).padStart(4, '0')}${day.slice(4)}`;

/** The first `limit` days that the rule gives. The start is among them only if it fits the rule. */
export function daysByRule(parts: Recurrence['parts'], { start, zone }: Anchor, limit: number): string[] {
  if (!countsInDays(parts) && !/^(HOUR|MINUTE|SECOND)LY$/.test(parts.FREQ ?? '')) return [];
  const { day, time } = wallClock(start, zone);
  const last = parts.UNTIL ? dayOfStamp(parts.UNTIL) : '9999';
  // The library searches up to the year 9999, which takes seconds for a rule that no day fits. The calendar
  // repeats every 400 years, so the search starts in the last cycle that leaves it a century.
  const shift = 400 * Math.max(0, Math.floor((9899 - Number(day.slice(0, 4))) / 400));
  const dayOf = (date: Date): string => addYears(date.toISOString().slice(0, 10), -shift);
  try {
    // Local time goes in as if it were UTC, which has no clock changes.
    const opening = `DTSTART:${compact(`${addYears(day, shift)}T${time}`)}Z`;
    const dates = RRule.fromString(`${opening}\n${ruleLine(dayParts(parts))}`).all(
      (date, index) => index < limit && dayOf(date) <= last,
    );
    return [...new Set(dates.map(dayOf))];
  } catch {
    return [];
  }
}

/** The first `limit` days, skipped ones included. As in Plone, the start is always one of them. */
export function candidateDays({ parts, added }: Recurrence, anchor: Anchor, limit: number): string[] {
  const first = wallClock(anchor.start, anchor.zone).day;
  return [...new Set([first, ...daysByRule(parts, anchor, limit), ...added])].sort().slice(0, limit);
}

/** The first `limit` days on which an event begins. */
export function eventDays(recurrence: Recurrence, anchor: Anchor, limit = MAX_OCCURRENCES): string[] {
  const skipped = new Set(recurrence.skipped);
  return candidateDays(recurrence, anchor, limit + skipped.size)
    .filter((day) => !skipped.has(day))
    .slice(0, limit);
}
