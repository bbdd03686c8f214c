import { createHash } from 'node:crypto';

export type Random = ReturnType<typeof randomFrom>;

export function randomFrom(seed: number) {
  let draws = 0;
  const below = (limit: number) =>
    createHash('md5')
      .update(`${seed} ${(draws += 1)}`)
      .digest()
      .readUInt32LE() % limit;
  return {
    below,
    chance: (percent: number) => below(100) < percent,
    pick: <Value>(values: readonly Value[]) => values[below(values.length)],
  };
}
