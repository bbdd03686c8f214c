import type { QueryRow, Summary } from '../../api/types';
import { type EventTimes, momentOf, nextOccurrence, type Occurrence } from '../../calendar/occurrences';
import { startOfDay } from '../../calendar/zone';
import type { Store } from '../../registry/types';
import type { Querystring } from '../../store/resources/querystringsearch';
import { selectTimeZone } from '../../ui/FormattedDate';

/** The earliest moment that a criterion on a date lets through. Null where it has no such limit. */
function lowerLimit({ o: operation, v: value }: QueryRow, zone: string): number | null {
  const [first] = [value].flat();
  switch (operation.split('.').at(-1)) {
    case 'largerThan':
    case 'between':
      return momentOf(String(first).replaceAll('/', '-').replace(' ', 'T'));
    case 'afterToday':
    case 'lessThanRelativeDate':
      return Date.now();
    case 'today':
      return startOfDay(zone);
    case 'largerThanRelativeDate':
      return startOfDay(zone, -Number(first) || 0);
    case 'afterRelativeDate':
      return startOfDay(zone, Number(first) || 0);
    default:
      return null;
  }
}

/**
 * Gives each recurring event the date by which the query found it, where backends name its first. Without a criterion
 * on dates, that is its next date. A page that is sorted by start is sorted again.
 */
export async function withSeriesDates(
  items: Summary[],
  { query = [], sort_on, sort_order }: Querystring,
  store: Store,
): Promise<Summary[]> {
  const zone = selectTimeZone(store.getState());
  const rows = query.filter(({ i }) => i === 'start' || i === 'end');
  const limits = rows.map((row) => ({ edge: row.i as keyof Occurrence, from: lowerLimit(row, zone) }));
  const limit =
    rows.length > 0 ? limits.find(({ from }) => from !== null) : { edge: 'end' as const, from: Date.now() };
  const { edge = 'end', from = null } = limit ?? {};
  if (from === null) return items;
  const timesOf = (item: Summary): Promise<EventTimes> | EventTimes =>
    // Plone's listings do not carry the rule. An event that was found although its first date is too early has one.
    !item.recurrence && rows.length > 0 && (momentOf(item[edge]) ?? from) < from
      ? store.dispatch((_dispatch, _getState, api) => api.get<EventTimes>(item['@id'])).catch(() => ({}))
      : (item as EventTimes);
  const times = await Promise.all(items.map(timesOf));
  const dated = items.map((item, index) => {
    const next = times[index]?.recurrence ? nextOccurrence(times[index], zone, from, edge) : null;
    return next
      ? { ...item, start: new Date(next.start).toISOString(), end: new Date(next.end).toISOString() }
      : item;
  });
  if (sort_on !== 'start') return dated;
  const direction = /^(descending|reverse)$/.test(String(sort_order)) ? -1 : 1;
  return dated.sort((one, other) => direction * ((momentOf(one.start) ?? 0) - (momentOf(other.start) ?? 0)));
}
