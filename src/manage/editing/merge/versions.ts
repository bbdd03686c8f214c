import type { BlockData, BlocksContainer } from '../../../api/types';
import { isSame } from '../../../forms/values';
import { isStoredFormOf } from './stored-form';

export interface Versions<Value> {
  /** What both started from. */
  base: Value;
  mine: Value;
  theirs: Value;
  /** Earlier states of `mine` that were sent and never confirmed. What `theirs` has of them is no one else's change. */
  sent?: Value[];
}

export type Side = 'mine' | 'theirs';

export type Conflict = { key: string } & (
  | { kind: 'field'; name: string; mine: unknown; theirs: unknown }
  /** A missing side deleted the block. */
  | { kind: 'block'; mine?: BlockData; theirs?: BlockData }
  | { kind: 'order'; mine: BlocksContainer; theirs: BlocksContainer }
);

export type Settle = (conflict: Conflict) => Side;

export const otherSide = (side: Side): Side => (side === 'mine' ? 'theirs' : 'mine');

export function each<From, To>(versions: Versions<From>, pick: (version: From) => To): Versions<To> {
  const { base, mine, theirs, sent } = versions;
  return { base: pick(base), mine: pick(mine), theirs: pick(theirs), sent: sent?.map(pick) };
}

/** The side to take where at most one made a change, or both made the same. */
export function agreedSide<Value>(versions: Versions<Value>, same = isSame): Side | undefined {
  const { base, mine, theirs, sent = [] } = versions;
  if (same(theirs, base) || same(theirs, mine)) return 'mine';
  const arrived = sent.findLastIndex((value) => !same(value, base) && isStoredFormOf(value, theirs));
  if (arrived >= 0) return same(sent[arrived], mine) ? 'theirs' : 'mine';
  if (same(mine, base)) return 'theirs';
  return isStoredFormOf(base, theirs) || isStoredFormOf(mine, theirs) ? 'mine' : undefined;
}
