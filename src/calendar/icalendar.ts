import { TZDate } from '@date-fns/tz';
import ical, { type ICalEventData } from 'ical-generator';
import { tzlib_get_ical_block as zoneRules } from 'timezones-ical-library';
import { countsInDays, dayParts, daysByRule, eventDays, MAX_OCCURRENCES } from './days';
import { type EventTimes, firstOccurrence, momentOf, type Occurrence, occurrenceOn } from './occurrences';
import { compact, dayOfStamp, parseRecurrence, ruleLine, utcStamp } from './recurrence';
import { dayIn, wallClock } from './wall-clock';
import { addDays, momentAt } from './zone';

export interface CalendarEvent extends EventTimes {
  UID: string;
  /** The event's public address. */
  url: string;
  modified: number;
  sync_uid?: unknown;
  title?: unknown;
  description?: unknown;
  location?: unknown;
}

const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value) || undefined;

/** A zone's VTIMEZONE. Calendar programs know the zones that have none here by their names. */
const describeZone = (zone: string): string | null => [zoneRules(zone)].flat()[0] || null;

interface Series {
  /** The day of DTSTART. */
  opening: string;
  lines: string[];
}

/** Readers disagree about a DTSTART that does not fit the rule, so the series opens with the rule's first day. */
function seriesOf(event: EventTimes, first: Occurrence, zone: string): Series {
  const anchor = { start: momentOf(event.start) ?? first.start, zone };
  const recurrence = parseRecurrence(event.recurrence, anchor);
  const { parts, skipped, added } = recurrence;
  const { day: firstDay, time } = wallClock(first.start, zone);
  const kind = event.whole_day ? ';VALUE=DATE' : zone === 'UTC' ? '' : `;TZID=${zone}`;
  const clock = event.whole_day ? '' : `T${time}${zone === 'UTC' ? 'Z' : ''}`;
  const list = (name: string, days: string[]): string[] =>
    days.map((day) => `${name}${kind}:${compact(day + clock)}`);

  const ruled = countsInDays(parts) ? daysByRule(parts, anchor, MAX_OCCURRENCES) : [];
  if (!ruled[0]) {
    const days = eventDays(recurrence, anchor);
    // Some readers show the listed dates alone, so DTSTART is listed too.
    return { opening: days[0] ?? firstDay, lines: days.length > 1 ? list('RDATE', days) : [] };
  }
  const lastDay = parts.UNTIL && dayOfStamp(parts.UNTIL);
  const until =
    lastDay && (event.whole_day ? compact(lastDay) : utcStamp(momentAt(lastDay, '23:59:59', zone)));
  const rule = dayParts(parts);
  // iCalendar allows one of the two endings. The one that comes first holds.
  const ending = ruled.length === Number(rule.COUNT) || !until ? {} : { COUNT: undefined, UNTIL: until };
  const extra = [...new Set([firstDay, ...added])].filter(
    (day) => !ruled.includes(day) && !skipped.includes(day),
  );
  // After a date that the rule never gives, some readers pass over the next ones.
  const left = skipped.filter((day) => ruled.includes(day) || ruled.length === MAX_OCCURRENCES);
  return {
    opening: ruled[0],
    lines: [ruleLine({ ...rule, ...ending }), ...list('RDATE', extra), ...list('EXDATE', left)],
  };
}

function timesOf(event: EventTimes, first: Occurrence, zone: string): ICalEventData {
  const { opening, lines } = seriesOf(event, first, zone);
  const { start, end } = occurrenceOn(opening, event, first, zone);
  const repeating = lines.join('\n') || null;
  if (event.whole_day) {
    // In iCalendar, a whole-day event ends on the day after its last.
    return { allDay: true, start: new Date(opening), end: new Date(addDays(dayIn(end, zone), 1)), repeating };
  }
  const dated = (moment: number): Date => (zone === 'UTC' ? new Date(moment) : new TZDate(moment, zone));
  const timezone = zone === 'UTC' ? null : zone;
  return { start: dated(start), end: event.open_end ? null : dated(end), timezone, repeating };
}

/** Events as an iCalendar file, in local time, so that a series keeps its hour when the clocks change. */
export function writeCalendar(events: CalendarEvent[], zone: string): string {
  const calendar = ical({
    prodId: '//Portico//Events//EN',
    timezone: { name: null, generator: describeZone },
  });
  for (const event of events) {
    const first = firstOccurrence(event, zone);
    if (!first) continue;
    calendar.createEvent({
      id: textOf(event.sync_uid)?.replace(/[^\w@.-]/g, '') || event.UID,
      summary: textOf(event.title),
      description: textOf(event.description),
      location: textOf(event.location),
      url: event.url,
      stamp: new Date(event.modified),
      lastModified: new Date(event.modified),
      ...timesOf(event, first, zone),
    });
  }
  return `${calendar.toString()}\r\n`;
}
