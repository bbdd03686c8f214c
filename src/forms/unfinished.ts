import { useEffect, useEffectEvent } from 'react';

// Input that is not in a form's value yet: a file on its way, or typed text that waits for Enter.
// A page shows one form with unsaved work at a time, and only a browser has any, so one list serves all.

/** Puts typed text into the form. Gives false if it cannot be used, after saying why at its field. */
type Take = () => boolean;

const takers = new Set<Take>();
const running = new Set<Promise<boolean>>();

/** Makes saving wait for `work`, which ends once its result is in the form. With false or an error, it stops the save. */
export function holdSaving(work: Promise<boolean>): void {
  const held: Promise<boolean> = work.catch(() => false).finally(() => running.delete(held));
  running.add(held);
}

/** Has saving call `take` first, for as long as the component is on show. */
export function useTakenOnSave(take: Take): void {
  const latest = useEffectEvent(take);
  useEffect(() => {
    const taker = (): boolean => latest();
    takers.add(taker);
    return () => void takers.delete(taker);
  }, []);
}

/** Brings all unfinished input into the form. Says what stood in the way, if anything did. */
export async function finishInput(): Promise<'text' | 'upload' | undefined> {
  do {
    if ([...takers].map((take) => take()).includes(false)) return 'text';
    if ((await Promise.all(running)).includes(false)) return 'upload';
    // A result can take a render to reach the form, and one upload can start the next.
    await new Promise((resolve) => setTimeout(resolve));
  } while (running.size > 0);
  return undefined;
}
