import type { WebpackPluginFunction } from 'webpack';

let firstIsDone = Promise.resolve();

/** Both compilers share one thread. With these, the browser gets an edit without waiting for the server's work. */
export const turns: Record<'first' | 'second', WebpackPluginFunction> = {
  first({ hooks }) {
    let finish = (): void => {};
    hooks.watchRun.tap('Turns', () => {
      finish();
      firstIsDone = new Promise((resolve) => (finish = resolve));
    });
    // The pause lets the browser fetch its update.
    hooks.afterDone.tap('Turns', () => void setTimeout(finish, 50));
  },
  second({ hooks }) {
    hooks.watchRun.tapPromise('Turns', () => firstIsDone);
  },
};
