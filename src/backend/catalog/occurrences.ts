import vm from 'node:vm';
import { rrulestr } from 'rrule';
import type { Fields } from '../content/items';
import { isoTime, parseTime } from '../content/time';
import { LIMITS } from '../limits';
import { DAY } from './dates';

/** The lines of a recurrence that say when it repeats. The event's own start stands for DTSTART. */
export function ruleLines(recurrence: unknown): string[] {
  if (typeof recurrence !== 'string') return [];
  return recurrence
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^(RRULE|RDATE|EXDATE)[:;][\w:;,=+/-]+$/.test(line));
}

/** An event's times as Plone's catalog has them: whole days and open ends reach to the end of a day. */
export function catalogTimes({ start, end, whole_day, open_end }: Fields): Fields {
  const [first, last] = [parseTime(start), parseTime(open_end ? start : end)];
  if (first === null || last === null || !(whole_day || open_end)) return {};
  const midnight = (time: number): number => Math.floor(time / DAY) * DAY;
  return { start: isoTime(whole_day ? midnight(first) : first), end: isoTime(midnight(last) + DAY - 1) };
}

/** The starts of a recurring event. A rule that cannot be read gives none. */
export function occurrencesOf({ start, recurrence }: Fields): number[] {
  const [first, lines] = [parseTime(start), ruleLines(recurrence)];
  if (first === null || lines.length === 0) return [];
  // In a set, rrule ignores its option `dtstart`.
  const opening = `DTSTART:${new Date(first).toISOString().replace(/[-:]|\.\d+/g, '')}`;
  const starts: number[] = [];
  const expand = (): unknown =>
    rrulestr([opening, ...lines].join('\n'), { forceset: true, cache: false }).all(
      (date) => starts.push(date.getTime()) < LIMITS.occurrences,
    );
  try {
    vm.runInNewContext('expand()', { expand }, { timeout: LIMITS.occurrencesMs });
  } catch {
    // What was found until then still counts.
  }
  return starts.filter(Number.isFinite);
}
