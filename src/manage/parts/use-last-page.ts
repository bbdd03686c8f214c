import { useEffect, useEffectEvent } from 'react';

/** Turns back when a list has shrunk to end before the page on show. `total` is undefined while it is not known. */
export function useLastPage(
  page: number,
  total: number | undefined,
  size: number,
  turnTo: (page: number) => void,
): void {
  const last = total === undefined ? page : Math.ceil(total / size) || 1;
  const turn = useEffectEvent(turnTo);
  useEffect(() => {
    if (page > last) turn(last);
  }, [page, last]);
}
