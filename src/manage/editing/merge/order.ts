import { isSame } from '../../../forms/values';
import type { Side, Versions } from './versions';

export type { Side, Versions };

/** Which side moved blocks, going by those that all three versions have. `both` is in different ways. */
export function whoReordered({ base, mine, theirs, sent = [] }: Versions<string[]>): Side | 'both' {
  if (sent.some((ids) => !isSame(ids, base) && isSame(ids, theirs))) return 'mine';
  const sets = [base, mine, theirs].map((ids) => new Set(ids));
  const [before, own, other] = [base, mine, theirs].map((ids) =>
    ids.filter((id) => sets.every((set) => set.has(id))),
  );
  if (isSame(other, before) || isSame(other, own)) return isSame(mine, base) ? 'theirs' : 'mine';
  return isSame(own, before) ? 'theirs' : 'both';
}

/** The ids of `leading` in its order, with each id that only `other` has after the one that it follows there. */
export function weave(leading: string[], other: string[]): string[] {
  const woven = [...leading];
  let position = 0;
  for (const id of other) {
    const index = woven.indexOf(id);
    if (index < 0) woven.splice(position, 0, id);
    position = (index < 0 ? position : index) + 1;
  }
  return woven;
}
