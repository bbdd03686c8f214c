import { setTimeout } from 'node:timers/promises';

export type InTurn = <Result>(key: string, work: () => Promise<Result>) => Promise<Result>;

/** Runs the work for one key in order. After `patience` milliseconds, work starts without waiting any longer. */
export function createTurns(patience: number): InTurn {
  const last = new Map<string, Promise<unknown>>();
  return (key, work) => {
    const before = last.get(key);
    const turn = before
      ? Promise.race([before, setTimeout(patience, null, { ref: false })])
      : Promise.resolve();
    const result = turn.then(work);
    const done: Promise<unknown> = Promise.allSettled([before, result]).then(
      () => last.get(key) === done && last.delete(key),
    );
    last.set(key, done);
    return result;
  };
}
