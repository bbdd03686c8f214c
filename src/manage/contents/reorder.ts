export interface Move {
  id: string;
  delta: number;
  /** The order of the page before this move. */
  subset: string[];
}

export interface Drop {
  moved: string[];
  target: string;
  position: 'before' | 'after';
}

/** The order of a page after a drop. */
export function orderAfter(ids: string[], { moved, target, position }: Drop): string[] {
  const cut = ids.indexOf(target) + (position === 'after' ? 1 : 0);
  const stays = (id: string): boolean => !moved.includes(id);
  return [
    ...ids.slice(0, cut).filter(stays),
    ...ids.filter((id) => !stays(id)),
    ...ids.slice(cut).filter(stays),
  ];
}

/** The backend moves one item at a time. These moves, in turn, carry out a drop. */
export function planMoves(ids: string[], drop: Drop): Move[] {
  const wanted = orderAfter(ids, drop);
  const distance = (id: string, order: string[]): number => wanted.indexOf(id) - order.indexOf(id);
  const moved = ids.filter((id) => drop.moved.includes(id));
  // The item nearest to the gap goes first, so that no move disturbs one that was already made.
  const down = moved.filter((id) => distance(id, ids) > 0).reverse();
  const up = moved.filter((id) => distance(id, ids) < 0);
  let order = ids;
  return [...down, ...up].map((id) => {
    const move = { id, delta: distance(id, order), subset: order };
    order = order.filter((other) => other !== id).toSpliced(wanted.indexOf(id), 0, id);
    return move;
  });
}
