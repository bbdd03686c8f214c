import { firstOccurrence } from '../../calendar/occurrences';
import type { Fields } from '../content/items';
import { isoTime } from '../content/time';
import { getSetting } from '../settings/registry';
import type { Site } from '../types';

/** The zone in which events' days count. */
export const zoneOf = (site: Site): string => getSetting(site, 'plone.portal_timezone');

/** An event's times as Plone's catalog has them: whole days and open ends reach to the end of a day. */
export function catalogTimes(site: Site, fields: Fields): Fields {
  const first = fields.whole_day || fields.open_end ? firstOccurrence(fields, zoneOf(site)) : null;
  return first ? { start: isoTime(first.start), end: isoTime(first.end) } : {};
}
