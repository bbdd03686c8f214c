import { createRequire } from 'node:module';
import path from 'node:path';
import type webpack from 'webpack';
import type { Layer } from '../addons/layer';
import { isFile } from '../files/paths';
import type { Build } from './build';

/** What a `razzle.extend.js` exports. */
export interface Extender {
  plugins?(defaults: unknown[]): unknown[];
  modify?(
    config: webpack.Configuration,
    env: Pick<Build, 'target' | 'dev'>,
    webpackObject: typeof webpack,
  ): webpack.Configuration;
}

/** Runs a step of someone else's code, and blames its owner where it throws or returns nothing. */
function blaming<Result>(owner: string, step: string, run: () => Result): Result {
  let result: Result;
  try {
    result = run();
  } catch (cause) {
    throw new Error(`razzle.extend.js of ${owner} threw in ${step}: ${(cause as Error).message}`, { cause });
  }
  if (!result)
    throw new Error(`razzle.extend.js of ${owner} returned nothing from ${step}. Return what it is given.`);
  return result;
}

/** The `razzle.extend.js` of all layers as one, which applies them in load order. */
export function combineExtenders(layers: Layer[]): Required<Extender> {
  const extenders = layers.flatMap(({ name, root }) => {
    const file = path.join(root, 'razzle.extend.js');
    if (!isFile(file)) return [];
    return { name, ...blaming(name, 'its module', () => createRequire(file)(file) as Extender) };
  });
  return {
    plugins: (defaults) =>
      extenders.reduce(
        (list, { name, plugins }) => (plugins ? blaming(name, 'plugins()', () => plugins(list)) : list),
        defaults,
      ),
    modify: (initial, env, webpackObject) =>
      extenders.reduce(
        (config, { name, modify }) =>
          modify ? blaming(name, 'modify()', () => modify(config, env, webpackObject)) : config,
        initial,
      ),
  };
}
