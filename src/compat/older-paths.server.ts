import { type IRouter, Router } from 'express';
import pathToRegexp, { type Key } from 'path-to-regexp';

/** One of Express 4's paths as a regular expression, with a named group for each `:parameter`. */
function toPattern(path: unknown, end: boolean): unknown {
  if (Array.isArray(path)) return path.map((one) => toPattern(one, end));
  if (typeof path !== 'string') return path;
  const keys: Key[] = [];
  const { source, flags } = pathToRegexp(path.replace(/\*+/g, '*'), keys, { end });
  const named = source.replace(/\\.|\((?!\?)/g, (found) => {
    const name = found === '(' ? keys.shift()?.name : undefined;
    return typeof name === 'string' ? `(?<${name}>` : found;
  });
  return new RegExp(named, flags);
}

/**
 * Lets routers take the paths of Express 4, which Volto has: `*`, `**` and `:name?`. Express 5 throws on those.
 * A path that it accepts keeps its meaning.
 */
export function acceptOlderPaths(): void {
  const methods = Router.prototype as Record<'route' | 'use', (this: IRouter, ...args: unknown[]) => unknown>;
  for (const name of ['route', 'use'] as const) {
    const strict = methods[name];
    methods[name] = function lenient(path, ...rest) {
      try {
        return strict.call(this, path, ...rest);
      } catch {
        // A fault that is not in the path is thrown again.
        return strict.call(this, toPattern(path, name === 'route'), ...rest);
      }
    };
  }
}
