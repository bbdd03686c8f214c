import { useEffectEvent, useLayoutEffect, useRef } from 'react';

/** Calls `follow` when another field's value changes. Opening a form is no change, and must alter nothing. */
export function useFollow(other: unknown, follow: () => void): void {
  const seen = useRef(other);
  const onChange = useEffectEvent(follow);
  useLayoutEffect(() => {
    if (seen.current !== other) onChange();
    seen.current = other;
  }, [other]);
}
