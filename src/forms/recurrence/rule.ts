import { RRule } from 'rrule';
import { parseDate } from '../../ui/dates';

export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

/** Plone stops expanding a rule here too. */
export const MAX_OCCURRENCES = 1000;

/** A recurrence as iCalendar has it. Dates are written `2026-07-08`. */
export interface Recurrence {
  /** The parts of the RRULE line, such as `FREQ`. Parts that the form has no control for are kept. */
  parts: Record<string, string | undefined>;
  skipped: string[];
  added: string[];
}

const compact = (date: string): string => date.replaceAll('-', '');

export const expand = (stamp: string): string => stamp.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3');

const isDate = (text: string): boolean => parseDate(text)?.toISOString().slice(0, 10) === text;

export function parseRecurrence(text: string): Recurrence {
  const lines = text.split(/\s+/);
  const valuesOf = (name: string): string[] =>
    lines.filter((line) => line.startsWith(name)).map((line) => line.slice(line.lastIndexOf(':') + 1));
  const datesOf = (name: string): string[] =>
    valuesOf(name)
      .flatMap((list) => list.split(','))
      .map(expand)
      .filter(isDate);
  const rule = valuesOf('RRULE')[0] ?? valuesOf('FREQ')[0] ?? '';
  const parts = rule
    .split(';')
    .filter(Boolean)
    .map((part) => part.split('='));
  return { parts: Object.fromEntries(parts), skipped: datesOf('EXDATE'), added: datesOf('RDATE') };
}

function ruleLine({ FREQ, ...others }: Recurrence['parts']): string {
  const parts = Object.entries({ FREQ, ...others }).filter(([, value]) => value);
  return `RRULE:${parts.map((part) => part.join('=')).join(';')}`;
}

const stamp = (moment: string): string => `${moment.slice(0, 19).replace(/[-:]/g, '')}Z`;

/** The stored text. `start` is the event's start in UTC, whose time of day the listed dates get. */
export function formatRecurrence({ parts, skipped, added }: Recurrence, start: string): string {
  const list = (name: string, dates: string[]): string | false =>
    dates.length > 0 &&
    `${name}:${dates
      .toSorted()
      .map((date) => stamp(date + start.slice(10)))
      .join(',')}`;
  const lines = [`DTSTART:${stamp(start)}`, ruleLine(parts), list('RDATE', added), list('EXDATE', skipped)];
  return lines.filter(Boolean).join('\n');
}

export const untilStamp = (date: string): string => `${compact(date)}T235959Z`;

const addYears = (date: string, years: number): string =>
  `${Number(date.slice(0, 4)) + years}${date.slice(4)}`;

function datesByRule(parts: Recurrence['parts'], start: string, limit: number): string[] {
  if (!/^(DAILY|WEEKLY|MONTHLY|YEARLY)$/.test(parts.FREQ ?? '')) return [];
  const { UNTIL, INTERVAL = '', BYHOUR: _hours, BYMINUTE: _minutes, BYSECOND: _seconds, ...days } = parts;
  const line = ruleLine({ ...days, INTERVAL: /^[1-9]\d{0,2}$/.test(INTERVAL) ? INTERVAL : undefined });
  // The library searches up to the year 9999, which takes seconds for a rule that no day fits. The calendar
  // repeats every 400 years, so the search starts in the last cycle that leaves it a century.
  const shift = 400 * Math.max(0, Math.floor((9899 - Number(start.slice(0, 4))) / 400));
  try {
    return RRule.fromString(`DTSTART:${stamp(addYears(start, shift))}\n${line}`)
      .all((_, index) => index < limit)
      .map((date) => addYears(date.toISOString().slice(0, 10), -shift))
      .filter((date) => !UNTIL || date <= expand(UNTIL));
  } catch {
    return [];
  }
}

/** The first `limit` dates, skipped ones included. As in Plone, the start is always one of them. */
export function occurrences({ parts, added }: Recurrence, start: string, limit: number): string[] {
  return [...new Set([start.slice(0, 10), ...datesByRule(parts, start, limit), ...added])]
    .sort()
    .slice(0, limit);
}

/** The ways in which a month or a year can repeat a date: by its number, or by its weekday. */
export function patternsFor(start: string): { day: number; weekday: string; nth: number; isLast: boolean } {
  const date = new Date(start);
  const day = date.getUTCDate();
  const weekLater = new Date(date.getTime() + 7 * 86_400_000);
  return {
    day,
    weekday: WEEKDAYS[(date.getUTCDay() + 6) % 7] as string,
    nth: Math.ceil(day / 7),
    isLast: weekLater.getUTCMonth() !== date.getUTCMonth(),
  };
}
