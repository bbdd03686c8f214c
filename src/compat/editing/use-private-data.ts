import { useMemo, useRef } from 'react';
import type { BlockData } from '../../api/types';
import { deepCopy } from '../../editor/deep-copy';

type Change = (id: string, data: BlockData) => void;

/**
 * Some add-ons change their `data` in place, which would rewrite the undo history and the saved version too.
 * They get a copy of their own, and what they send is copied on its way into the store.
 */
export function usePrivateData(id: string, stored: BlockData, change: Change): [BlockData, Change] {
  const pair = useRef<{ stored: BlockData; own: BlockData }>(undefined);
  if (pair.current?.stored !== stored) pair.current = { stored, own: deepCopy(stored) };

  const copyingChange = useMemo(
    (): Change => (target, data) => {
      // Blocks that send their data as they mount have changed nothing.
      if (target === id && JSON.stringify(data) === JSON.stringify(pair.current?.stored)) return;
      const copy = deepCopy({ ...data });
      if (target === id) pair.current = { stored: copy, own: { ...data } };
      change(target, copy);
    },
    [id, change],
  );
  return [pair.current.own, copyingChange];
}
