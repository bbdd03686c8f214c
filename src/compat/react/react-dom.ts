import type { ReactNode } from 'react';
import * as ReactDOM from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';

export * from 'react-dom';

interface Internals {
  __DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE: {
    findDOMNode(instance: unknown): Node | null;
  };
}

/** React 19 still has this function, but no longer exports it. Semantic's components and react-dnd call it. */
export function findDOMNode(instance: unknown): Node | null {
  if (instance == null || instance instanceof Node) return instance ?? null;
  return (
    ReactDOM as unknown as Internals
  ).__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE.findDOMNode(instance);
}

const roots = new WeakMap<Element, Root>();

/** React 18 still had this older way to start a tree. Libraries use it for dialogs and the pop-ups of maps. */
export function render(element: ReactNode, container: Element, done?: () => void): void {
  const root = roots.get(container) ?? createRoot(container);
  roots.set(container, root);
  ReactDOM.flushSync(() => root.render(element));
  done?.();
}

export function unmountComponentAtNode(container: Element): boolean {
  roots.get(container)?.unmount();
  return roots.delete(container);
}

export default { ...ReactDOM, findDOMNode, render, unmountComponentAtNode };
