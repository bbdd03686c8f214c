// The stored text of an event's `recurrence`: iCalendar's RRULE, RDATE and EXDATE lines.
import { dayIn, wallClock } from './wall-clock';

/** When an event begins, and the zone in which its days and times count. */
export interface Anchor {
  start: number;
  zone: string;
}

/** A recurrence in days of the event's zone, written `2026-07-08`. */
export interface Recurrence {
  /** The parts of the RRULE line, such as `FREQ`. `UNTIL` is as `untilStamp` writes it. */
  parts: Record<string, string | undefined>;
  skipped: string[];
  added: string[];
}

const STAMP = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)(Z?))?$/;

/** `2026-07-08T10:00:00` as iCalendar writes it. */
export const compact = (text: string): string => text.replace(/[-:]/g, '');

export const utcStamp = (moment: number): string =>
  `${compact(new Date(moment).toISOString().slice(0, 19))}Z`;

export const untilStamp = (day: string): string => `${compact(day)}T235959Z`;

export const dayOfStamp = (stamp: string): string => stamp.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3');

/**
 * The day that a stamp means. Editors disagree: Volto writes true moments in UTC, while Plone's own form writes
 * a local day and marks it as UTC all the same. The time of day tells which it is.
 */
function dayMeant(stamp: string, { start, zone }: Anchor): string | undefined {
  const [found, , , , hour, minute, second, utc] = STAMP.exec(stamp) ?? [];
  const day = dayOfStamp(stamp);
  // Date.parse takes 30 February for a day in March.
  if (!found || new Date(day).getUTCDate() !== Number(day.slice(8))) return undefined;
  const time = `${hour}:${minute}:${second}`;
  const moment = Date.parse(`${day}T${time}Z`);
  if (!utc || Number.isNaN(moment)) return day;
  const local = wallClock(start, zone).time;
  const isStartTime = time === wallClock(start, 'UTC').time || wallClock(moment, zone).time === local;
  return !isStartTime && ['00:00:00', '23:59:59', local].includes(time) ? day : dayIn(moment, zone);
}

/** Whatever cannot be read is left out. */
export function parseRecurrence(text: unknown, anchor: Anchor): Recurrence {
  const lines = typeof text === 'string' ? text.toUpperCase().split(/\s+/) : [];
  const valuesOf = (name: string): string[] =>
    lines.filter((line) => line.startsWith(name)).map((line) => line.slice(line.lastIndexOf(':') + 1));
  const daysOf = (name: string): string[] =>
    valuesOf(name).flatMap((list) => list.split(',').flatMap((stamp) => dayMeant(stamp, anchor) ?? []));
  const rule = valuesOf('RRULE')[0] ?? valuesOf('FREQ')[0] ?? '';
  const pairs = rule.split(';').filter((part) => /^[A-Z]+=[\w,+-]+$/.test(part));
  const parts: Recurrence['parts'] = Object.fromEntries(pairs.map((part) => part.split('=')));
  if (parts.UNTIL) {
    const last = dayMeant(parts.UNTIL, anchor);
    parts.UNTIL = last && untilStamp(last);
  }
  return { parts, skipped: daysOf('EXDATE'), added: daysOf('RDATE') };
}

export function ruleLine({ FREQ, ...others }: Recurrence['parts']): string {
  const parts = Object.entries({ FREQ, ...others }).filter(([, value]) => value);
  return `RRULE:${parts.map((part) => part.join('=')).join(';')}`;
}

/** The text to store. Single dates are in local time, since Plone reads them so whatever their zone. */
export function formatRecurrence({ parts, skipped, added }: Recurrence, { start, zone }: Anchor): string {
  const time = `T${wallClock(start, zone).time}${zone === 'UTC' ? 'Z' : ''}`;
  const list = (name: string, days: string[]): string | false =>
    days.length > 0 && `${name}:${days.toSorted().map((day) => compact(day + time))}`;
  const lines = [
    `DTSTART:${utcStamp(start)}`,
    ruleLine(parts),
    list('RDATE', added),
    list('EXDATE', skipped),
  ];
  return lines.filter(Boolean).join('\n');
}
