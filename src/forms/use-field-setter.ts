import { useLayoutEffect, useRef } from 'react';
import type { FormValues } from './types';

/** Gives a function that sets one field of `value`. Several calls before the next render build on each other. */
export function useFieldSetter(value: FormValues): (name: string, fieldValue: unknown) => FormValues {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return (name, fieldValue) => (latest.current = { ...latest.current, [name]: fieldValue });
}
