import type { BlockPath } from '../../content/operations/containers';
import type { EditorHandle } from '../context';

/** The block that an element stands for, or the container whose blocks it lists. */
export interface Spot {
  editor: EditorHandle;
  path: BlockPath;
  element: HTMLElement;
}

/** Lets one set of event handlers serve every block: they look up what an event's target belongs to. */
function createSpots() {
  const spots = new WeakMap<Element, Spot>();
  return {
    mark(element: HTMLElement | null, editor: EditorHandle, path: BlockPath): void {
      if (element) spots.set(element, { editor, path, element });
    },
    of: (element: Element): Spot | undefined => spots.get(element),
    /** The nearest one around a node, of any canvas unless one is given. */
    around(node: EventTarget | null, editor?: EditorHandle): Spot | undefined {
      for (let at = node instanceof Element ? node : null; at; at = at.parentElement) {
        const spot = spots.get(at);
        if (spot && (!editor || spot.editor.store === editor.store)) return spot;
      }
      return undefined;
    },
  };
}

export const frames = createSpots();
export const lists = createSpots();
