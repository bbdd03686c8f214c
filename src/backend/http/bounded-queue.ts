import pLimit from 'p-limit';
import { failure } from './errors';

interface QueueLimits {
  atOnce: number;
  waiting: number;
  /** What is queued, in the plural, for the refusal. */
  subject: string;
}

/** Runs costly work in turn, and refuses at once with 503 what would have to wait too long. */
export function boundedQueue({
  atOnce,
  waiting,
  subject,
}: QueueLimits): <Result>(work: () => Promise<Result>) => Promise<Result> {
  const limit = pLimit(atOnce);
  return async (work) => {
    if (limit.activeCount + limit.pendingCount >= atOnce + waiting)
      throw failure(503, 'ServiceUnavailable', `Too many ${subject} at once. Try again in a few seconds.`, {
        'retry-after': '5',
      });
    return limit(work);
  };
}
