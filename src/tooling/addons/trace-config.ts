// The entry of a small bundle that `portico addons` builds, since loaders run only once they are compiled.
import { applyDefaults } from '../../config';
import { applyConfig } from '../../registry/apply-config';
import { changedKeys, takeSnapshot } from './config-changes';

/** Builds the registry as the server does, and returns who changed each key, in order. */
export function traceConfig(): Map<string, string[]> {
  const config = applyDefaults();
  const authors = new Map<string, string[]>();
  let before = takeSnapshot(config);

  function record(author: string): void {
    const after = takeSnapshot(config);
    for (const key of changedKeys(before, after)) authors.set(key, [...(authors.get(key) ?? []), author]);
    before = after;
  }

  // eslint-disable-next-line @typescript-eslint/no-require-imports -- add-ons' modules read the defaults as they load
  const { addonLoaders } = require('../../config/addons') as typeof import('../../config/addons');
  record('a module, as it loaded');
  for (const loader of addonLoaders) {
    applyConfig([loader], config);
    record(loader.name);
  }
  return authors;
}
