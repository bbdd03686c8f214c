import { parseAbsolute, parseDateTime, toCalendarDateTime, toZoned } from '@internationalized/date';
import { useAppSelector } from '../store/hooks';

const ISO = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** The moment that a stored value means, or null. Like Plone, it takes a time without an offset as UTC. */
export function instantOf(value: unknown): Date | null {
  const parts = typeof value === 'string' ? ISO.exec(value) : null;
  if (!parts) return null;
  const date = new Date(parts[1] && !parts[4] ? `${parts[0]}Z` : parts[0]);
  return Number.isNaN(date.getTime()) ? null : date;
}

/** What the clocks of `zone` show at a stored moment, as `2026-08-05T10:00`. Empty if it is no date. */
export function toWallClock(value: unknown, zone: string): string {
  const instant = instantOf(value);
  if (!instant) return '';
  // A plain date is the same date everywhere.
  const shownIn = String(value).includes('T') ? zone : 'UTC';
  return toCalendarDateTime(parseAbsolute(instant.toISOString(), shownIn)).toString().slice(0, 16);
}

export function fromWallClock(text: string, zone: string): string {
  return toZoned(parseDateTime(text), zone).toAbsoluteString();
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

function isZone(zone: string): boolean {
  try {
    return !!new Intl.DateTimeFormat('en', { timeZone: zone });
  } catch {
    return false;
  }
}

const checkedZones = new Map<string, boolean>();

/** The site's time zone. Forms use it as pages do, so that a time reads the same in both, for everyone. */
export function useSiteZone(): string {
  const zone = useAppSelector((state) => state.site.data['plone.portal_timezone']) || 'UTC';
  if (!checkedZones.has(zone)) checkedZones.set(zone, isZone(zone));
  return checkedZones.get(zone) ? zone : 'UTC';
}
