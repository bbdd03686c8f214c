import { parseAbsolute, parseDateTime, toCalendarDateTime, toZoned } from '@internationalized/date';
import { isDayOnly, parseDate } from '../ui/dates';

/** What the clocks of `zone` show at a stored moment, as `2026-08-05T10:00`. Empty if it is no date. */
export function toWallClock(value: unknown, zone: string): string {
  const instant = parseDate(value);
  if (!instant) return '';
  // A plain date is the same date everywhere.
  const shownIn = isDayOnly(value) ? 'UTC' : zone;
  return toCalendarDateTime(parseAbsolute(instant.toISOString(), shownIn)).toString().slice(0, 16);
}

export function fromWallClock(text: string, zone: string): string {
  return toZoned(parseDateTime(text), zone).toAbsoluteString();
}

/** An event's end after its start has moved: by as much on the clock. Null where one of the three is no date. */
export function followingEnd(
  end: unknown,
  oldStart: unknown,
  newStart: unknown,
  zone: string,
): string | null {
  const onClock = (value: unknown): number => Date.parse(`${toWallClock(value, zone)}Z`);
  const moved = new Date(onClock(end) + onClock(newStart) - onClock(oldStart));
  const year = moved.getUTCFullYear();
  return year >= 1000 && year <= 9999 ? fromWallClock(moved.toISOString().slice(0, 16), zone) : null;
}

/**
 * The first or last moment that falls on a date both in `zone` and in UTC. Pages show an event in the site's
 * zone, while Plone takes a whole day from the UTC value for its catalogue and calendar files.
 */
export function edgeOfDay(date: string, zone: string, edge: 'start' | 'end'): string {
  const time = `${date}T${edge === 'start' ? '00:00:00' : '23:59:59'}`;
  const moments = [fromWallClock(time, zone), fromWallClock(time, 'UTC')].sort();
  return moments[edge === 'start' ? 1 : 0] as string;
}
