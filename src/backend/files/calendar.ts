import { writeCalendar } from '../../calendar/icalendar';
import { briefOf } from '../catalog/brief';
import { filterFor } from '../catalog/indexes';
import { zoneOf } from '../catalog/occurrences';
import { search } from '../catalog/search';
import { urlOf } from '../content/address';
import { fieldsOf, type Item } from '../content/items';
import { Reply } from '../http/reply';
import { LIMITS } from '../limits';
import type { Call } from '../types';
import { disposition } from './send-file';

/** An event, or the events inside a folder, as an iCalendar file. */
export function getCalendar(call: Call): Reply {
  const { db, item } = call;
  const inside = (): Item[] =>
    search(call, {
      filters: [filterFor(call, 'path', { query: [item.path] })],
      sort: [{ index: 'start', descending: true }],
      page: { start: 0, size: LIMITS.fullBatchSize },
    }).items;
  const events = (briefOf(db, item).start ? [item] : inside()).map((event) => ({
    ...fieldsOf(db, event),
    UID: event.uid,
    url: urlOf(call, event),
    modified: event.modified,
  }));
  return new Reply(200, Buffer.from(writeCalendar(events, zoneOf(call.site))), {
    'content-type': 'text/calendar; charset=utf-8',
    'content-disposition': disposition('attachment', `${item.name}.ics`),
  });
}
