import ical from 'ical-generator';
import { briefOf } from '../catalog/brief';
import { DAY } from '../catalog/dates';
import { filterFor } from '../catalog/indexes';
import { ruleLines } from '../catalog/occurrences';
import { search } from '../catalog/search';
import { urlOf } from '../content/address';
import { fieldsOf, type Item } from '../content/items';
import { parseTime } from '../content/time';
import { Reply } from '../http/reply';
import { LIMITS } from '../limits';
import type { Call } from '../types';
import { disposition } from './send-file';

type Calendar = ReturnType<typeof ical>;

function addEvent(call: Call, calendar: Calendar, item: Item): void {
  const fields = fieldsOf(call.db, item);
  const text = (name: string): string | undefined =>
    (typeof fields[name] === 'string' && fields[name]) || undefined;
  const start = parseTime(fields.start);
  if (start === null) return;
  const allDay = fields.whole_day === true;
  const end = fields.open_end ? null : parseTime(fields.end);
  calendar.createEvent({
    id: text('sync_uid')?.replace(/[^\w@.-]/g, '') || item.uid,
    summary: text('title'),
    description: text('description'),
    location: text('location'),
    url: urlOf(call, item),
    allDay,
    start: new Date(start),
    // In iCalendar, a whole-day event ends on the day after its last.
    end: allDay ? new Date((end ?? start) + DAY) : end === null ? null : new Date(end),
    stamp: new Date(item.modified),
    lastModified: new Date(item.modified),
    repeating: ruleLines(fields.recurrence).join('\n') || null,
  });
}

/** An event, or the events inside a folder, as an iCalendar file. */
export function getCalendar(call: Call): Reply {
  const { db, item } = call;
  const calendar = ical({ prodId: '//Portico//Events//EN' });
  const inside = (): Item[] =>
    search(call, {
      filters: [filterFor(call, 'path', { query: [item.path] })],
      sort: [{ index: 'start', descending: true }],
      page: { start: 0, size: LIMITS.fullBatchSize },
    }).items;
  for (const event of briefOf(db, item).start ? [item] : inside()) addEvent(call, calendar, event);
  return new Reply(200, Buffer.from(`${calendar.toString()}\r\n`), {
    'content-type': 'text/calendar; charset=utf-8',
    'content-disposition': disposition('attachment', `${item.name}.ics`),
  });
}
