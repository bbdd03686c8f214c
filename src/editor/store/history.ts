/** Older steps are forgotten. Steps share all that they did not change, so each costs little. */
export const MAX_UNDO_STEPS = 500;

/** A pause this long, in milliseconds, ends a run of typing. */
const GROUP_PAUSE = 1000;

export interface History<Snapshot> {
  /** Notes the state before a change, unless the change continues the last step. */
  record(before: Snapshot, group?: string): void;
  undo(present: Snapshot): Snapshot | undefined;
  redo(present: Snapshot): Snapshot | undefined;
  canUndo(): boolean;
  canRedo(): boolean;
  clear(): void;
}

export function createHistory<Snapshot>(): History<Snapshot> {
  let past: Snapshot[] = [];
  let future: Snapshot[] = [];
  let last: { group?: string; time: number; sameEvent: boolean } | undefined;

  function travel(from: Snapshot[], to: Snapshot[], present: Snapshot): Snapshot | undefined {
    last = undefined;
    if (from.length > 0) to.push(present);
    return from.pop();
  }

  return {
    record(before, group) {
      const step = { group, time: Date.now(), sameEvent: true };
      const continues =
        last && (last.sameEvent || (group && group === last.group && step.time - last.time < GROUP_PAUSE));
      if (!continues) past = [...past.slice(1 - MAX_UNDO_STEPS), before];
      future = [];
      last = step;
      // Containers from add-ons store one action as several changes, such as `blocks` and then `blocks_layout`.
      queueMicrotask(() => (step.sameEvent = false));
    },
    undo: (present) => travel(past, future, present),
    redo: (present) => travel(future, past, present),
    canUndo: () => past.length > 0,
    canRedo: () => future.length > 0,
    clear() {
      past = [];
      future = [];
      last = undefined;
    },
  };
}
