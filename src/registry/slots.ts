import type { Content, Summary } from '../api/types';
import type { AnyComponent, AppLocation } from './types';

export interface SlotArgs {
  content: Content | null;
  location: AppLocation;
  navRoot?: Summary;
  [extra: string]: unknown;
}

export type SlotPredicate = (args: SlotArgs) => boolean;

export interface SlotComponent {
  component: AnyComponent;
  /** All must hold for the component to show. */
  predicates?: SlotPredicate[];
}

interface Slot {
  /** Names, in the order that they render. */
  slots: string[];
  /** Each name's candidates. The last one whose predicates hold is shown. */
  data: Record<string, SlotComponent[]>;
}

export interface SlotMove {
  slot: string;
  name: string;
  position?: number;
  action?: 'first' | 'last' | 'before' | 'after';
  /** The name that `before` and `after` refer to. */
  target?: string;
}

export interface SlotRegistry {
  slots: Record<string, Slot>;
  registerSlotComponent(entry: { slot: string; name: string } & SlotComponent): void;
  /** Removes one candidate by position, or all of a name. */
  unRegisterSlotComponent(slot: string, name: string, position?: number): void;
  reorderSlotComponent(move: SlotMove): void;
  /** What a slot shows for this content and location. */
  getSlot(slot: string, args: SlotArgs): Array<{ name: string; component: AnyComponent }>;
  getSlotComponents(slot: string): string[];
  getSlotComponent(slot: string, name: string): SlotComponent[];
}

function destinationOf({ slot, position, action, target = '' }: SlotMove, others: string[]): number {
  if (position !== undefined) return position;
  if (action === 'first') return 0;
  if (action === 'last') return others.length;
  if (!action) throw new Error('reorderSlotComponent needs a position or an action.');
  const index = others.indexOf(target);
  if (index < 0) throw new Error(`The slot "${slot}" has no component "${target}" to go ${action}.`);
  return action === 'after' ? index + 1 : index;
}

export function createSlotRegistry(): SlotRegistry {
  const slots: SlotRegistry['slots'] = {};

  function slotHolding(slot: string, name: string): Slot {
    const found = slots[slot];
    if (!found?.data[name]) throw new Error(`The slot "${slot}" has no component "${name}".`);
    return found;
  }

  return {
    slots,
    registerSlotComponent({ slot, name, component, predicates }) {
      if (!component) throw new Error(`registerSlotComponent: "${name}" needs a component.`);
      const entry = (slots[slot] ??= { slots: [], data: {} });
      if (!entry.slots.includes(name)) entry.slots.push(name);
      (entry.data[name] ??= []).push({ component, predicates });
    },
    unRegisterSlotComponent(slot, name, position) {
      slotHolding(slot, name).data[name]?.splice(position ?? 0, position === undefined ? Infinity : 1);
    },
    reorderSlotComponent(move) {
      const entry = slotHolding(move.slot, move.name);
      const others = entry.slots.filter((name) => name !== move.name);
      entry.slots = others.toSpliced(destinationOf(move, others), 0, move.name);
    },
    getSlot: (slot, args) =>
      (slots[slot]?.slots ?? []).flatMap((name) => {
        const shown = slots[slot]?.data[name]?.findLast(({ predicates = [] }) =>
          predicates.every((holds) => holds(args)),
        );
        return shown ? [{ name, component: shown.component }] : [];
      }),
    getSlotComponents: (slot) => slots[slot]?.slots ?? [],
    getSlotComponent: (slot, name) => slots[slot]?.data[name] ?? [],
  };
}
