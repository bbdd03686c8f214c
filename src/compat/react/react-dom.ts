import * as ReactDOM from 'react-dom';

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

export default { ...ReactDOM, findDOMNode };
