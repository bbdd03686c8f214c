import { eventDays } from './days';
import { parseRecurrence } from './recurrence';
import { dayIn, wallClock } from './wall-clock';
import { addDays, daysBetween, momentAt } from './zone';

/** An event's fields that say when it is. Times are ISO 8601, and in UTC unless they say otherwise. */
export interface EventTimes {
  start?: unknown;
  end?: unknown;
  whole_day?: unknown;
  open_end?: unknown;
  recurrence?: unknown;
}

export interface Occurrence {
  start: number;
  end: number;
}

export function momentOf(value: unknown): number | null {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d/.test(value)) return null;
  const moment = Date.parse(/T[\d:.]+$/.test(value) ? `${value}Z` : value);
  return Number.isNaN(moment) ? null : moment;
}

/** The event as its own fields have it. As in Plone, a whole day and an open end reach to the end of the day. */
export function firstOccurrence(event: EventTimes, zone: string): Occurrence | null {
  const start = momentOf(event.start);
  if (start === null) return null;
  const end = Math.max(start, (!event.open_end && momentOf(event.end)) || start);
  return {
    start: event.whole_day ? momentAt(dayIn(start, zone), '00:00:00', zone) : start,
    end: event.whole_day || event.open_end ? momentAt(dayIn(end, zone), '23:59:59', zone) : end,
  };
}

/** The first occurrence, moved to another day. It keeps its time of day, whatever the clocks do in between. */
export function occurrenceOn(day: string, event: EventTimes, first: Occurrence, zone: string): Occurrence {
  const { day: firstDay, time } = wallClock(first.start, zone);
  if (day === firstDay) return first;
  const start = momentAt(day, event.whole_day ? '00:00:00' : time, zone);
  if (!event.whole_day && !event.open_end) return { start, end: start + first.end - first.start };
  const lastDay = addDays(day, daysBetween(firstDay, dayIn(first.end, zone)));
  return { start, end: momentAt(lastDay, '23:59:59', zone) };
}

/** The days on which an event begins, in order. */
export function daysOf(event: EventTimes, zone: string, limit?: number): string[] {
  const start = momentOf(event.start);
  if (start === null) return [];
  return eventDays(parseRecurrence(event.recurrence, { start, zone }), { start, zone }, limit);
}

/** Each time that an event takes place, in order. The form, pages, listings, searches and calendar files agree by this. */
export function occurrencesOf(event: EventTimes, zone: string): Occurrence[] {
  const first = firstOccurrence(event, zone);
  return first ? daysOf(event, zone).map((day) => occurrenceOn(day, event, first, zone)) : [];
}

/** The first occurrence whose start or end is not before `from`. Null if the series is over by then. */
export function nextOccurrence(
  event: EventTimes,
  zone: string,
  from: number,
  edge: keyof Occurrence,
): Occurrence | null {
  const first = firstOccurrence(event, zone);
  if (!first) return null;
  // Turning a day into moments is the costly step, so days that are certainly over are passed by.
  const earliest = addDays(dayIn(from - (first.end - first.start), zone), -1);
  for (const day of daysOf(event, zone)) {
    const occurrence = day >= earliest && occurrenceOn(day, event, first, zone);
    if (occurrence && occurrence[edge] >= from) return occurrence;
  }
  return null;
}
