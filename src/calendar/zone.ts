import { parseDateTime, toZoned } from '@internationalized/date';
import { wallClock } from './wall-clock';

export const DAY = 86_400_000;

/** The moment at which the clocks of `zone` show a time. One that they skip moves on, and of two the first is taken. */
export function momentAt(day: string, time: string, zone: string): number {
  return toZoned(parseDateTime(`${day}T${time}`), zone)
    .toDate()
    .getTime();
}

export const addDays = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * DAY).toISOString().slice(0, 10);

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY;

/** The first moment of the day in a time zone, `days` from today. */
export function startOfDay(zone: string, days = 0): number {
  return momentAt(addDays(wallClock(Date.now(), zone).day, days), '00:00:00', zone);
}
