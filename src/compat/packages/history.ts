import { createPath, type History, type Location, type Path } from 'history';

export type Destination = string | (Partial<Path> & { state?: unknown });

/** The history of React Router 5. */
export interface OlderHistory extends Pick<History, 'go' | 'createHref' | 'location' | 'action'> {
  push(to: Destination, state?: unknown): void;
  replace(to: Destination, state?: unknown): void;
  goBack(): void;
  goForward(): void;
  listen(listener: (location: Location, action: string) => void): () => void;
  /** A text is put to the user as a question, and `false` refuses. */
  block(prompt: string | ((location: Location, action: string) => string | boolean | void)): () => void;
}

const adapted = new WeakMap<History, OlderHistory>();

/** In Volto, the site root's path is the empty string. */
export function pathOf(to: Destination, current: Pick<Path, 'pathname'>): string {
  return typeof to === 'string'
    ? to || '/'
    : createPath({ ...to, pathname: to.pathname ?? current.pathname });
}

function block(history: History, prompt: Parameters<OlderHistory['block']>[0]): () => void {
  const unblock = history.block(({ location, action, retry }) => {
    const answer = typeof prompt === 'function' ? prompt(location, action) : prompt;
    if (answer === false || (typeof answer === 'string' && !window.confirm(answer))) return;
    unblock();
    retry();
  });
  return unblock;
}

function adapt(history: History): OlderHistory {
  const move = (method: 'push' | 'replace') => (to: Destination, state?: unknown) =>
    history[method](pathOf(to, history.location), (typeof to === 'object' ? to.state : undefined) ?? state);
  return {
    get location() {
      return history.location;
    },
    get action() {
      return history.action;
    },
    createHref: history.createHref,
    push: move('push'),
    replace: move('replace'),
    go: history.go,
    goBack: history.back,
    goForward: history.forward,
    listen: (listener) => history.listen(({ location, action }) => listener(location, action)),
    block: (prompt) => block(history, prompt),
  };
}

/** The same object each time, since add-ons list it among their effects' dependencies. */
export function olderHistory(history: History): OlderHistory {
  if (!adapted.has(history)) adapted.set(history, adapt(history));
  return adapted.get(history)!;
}
