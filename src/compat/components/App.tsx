import type { ReactNode } from 'react';

/** Volto's root component, which a project names in its routes. Portico puts its own frame around every route. */
export function App({ children }: { children?: ReactNode }): ReactNode {
  return children;
}
