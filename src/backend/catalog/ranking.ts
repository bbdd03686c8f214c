import { failure } from '../http/errors';
import { LIMITS } from '../limits';
import type { Database, Param } from '../store/database';

/** A word in the title counts most. */
const RELEVANCE = 'bm25(fulltext, 10, 4, 1)';

/**
 * The ids of all rows of `source`, the most relevant first, or undefined if the time for ranking runs out.
 * libsql cannot interrupt a statement, so the rows are taken one by one, and the clock is read between them.
 */
export function rankInTime(
  db: Database,
  source: string,
  params: Param[],
  started: number,
): number[] | undefined {
  const rows: Array<{ id: number; score: number }> = [];
  const whole = db.scan<(typeof rows)[number]>(
    `SELECT id, ${RELEVANCE} AS score FROM ${source}`,
    params,
    (row) => {
      rows.push(row);
      return rows.length <= LIMITS.alwaysRanked || performance.now() - started < LIMITS.rankingMs;
    },
  );
  return whole ? rows.sort((a, b) => a.score - b.score || a.id - b.id).map(({ id }) => id) : undefined;
}

/** Ends a search whose counting alone has used up its time. */
export function checkSearchTime(started: number): void {
  if (performance.now() - started > LIMITS.searchMs)
    throw failure(503, 'ServiceUnavailable', 'The search took too long.', { 'retry-after': '5' });
}
