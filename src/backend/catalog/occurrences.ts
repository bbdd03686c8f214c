import vm from 'node:vm';
import { rrulestr } from 'rrule';
import type { Fields } from '../content/items';
import { parseTime } from '../content/time';
import { LIMITS } from '../limits';

const TIME_LIMIT_MS = 2000;

/** The lines of a recurrence that say when it repeats. The event's own start stands for DTSTART. */
export function ruleLines(recurrence: unknown): string[] {
  if (typeof recurrence !== 'string') return [];
  return recurrence.split(/\s*\n\s*/).filter((line) => /^(RRULE|RDATE|EXDATE)[:;][\w:;,=+/-]+$/.test(line));
}

/** The starts of a recurring event. A rule that cannot be read gives none. */
export function occurrencesOf({ start, recurrence }: Fields): number[] {
  const [first, lines] = [parseTime(start), ruleLines(recurrence)];
  if (first === null || lines.length === 0) return [];
  const starts: number[] = [];
  const expand = (): unknown =>
    rrulestr(lines.join('\n'), { dtstart: new Date(first), forceset: true, cache: false }).all(
      (date) => starts.push(date.getTime()) < LIMITS.occurrences,
    );
  try {
    // A rule that never matches, such as every 30 February, would keep rrule busy until the year 9999.
    vm.runInNewContext('expand()', { expand }, { timeout: TIME_LIMIT_MS });
  } catch {
    // What was found until then still counts.
  }
  return starts.filter(Number.isFinite);
}
