import { useLayoutEffect, useRef } from 'react';
import type { FormData } from './types';

/** Gives a function that sets one field of `value`. Several calls before the next render build on each other. */
export function useFieldSetter(value: FormData): (name: string, fieldValue: unknown) => FormData {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return (name, fieldValue) => (latest.current = { ...latest.current, [name]: fieldValue });
}
