import { type AriaAttributes, useId, useState } from 'react';
import type { Choice } from './choices';

export interface ChoiceListState {
  id: string;
  choices: Choice[];
  active: Choice | undefined;
  setActive(choice: Choice): void;
  /** Moves with the arrow keys. False for other keys. */
  onKey(key: string): boolean;
  /** For the field that keeps focus while the list is used. */
  fieldAttributes: AriaAttributes;
}

/** Which choice is highlighted. A new query starts again at the first. */
export function useChoiceList(choices: Choice[], query: string | undefined): ChoiceListState {
  const id = useId();
  const [picked, setPicked] = useState({ query, index: 0 });
  if (picked.query !== query) setPicked({ query, index: 0 });
  const active = choices[picked.index];
  return {
    id,
    choices,
    active,
    setActive: (choice) => setPicked({ query, index: choices.indexOf(choice) }),
    onKey(key) {
      const step = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
      if (step && active)
        setPicked({ query, index: (picked.index + step + choices.length) % choices.length });
      return step !== 0;
    },
    fieldAttributes: active
      ? { 'aria-controls': id, 'aria-autocomplete': 'list', 'aria-activedescendant': `${id}-${active.id}` }
      : {},
  };
}
