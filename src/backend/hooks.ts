import type { Hooks, Site } from './types';

export function runHooks<Name extends keyof Hooks>(
  site: Site,
  name: Name,
  ...args: Parameters<NonNullable<Hooks[Name]>>
): void {
  for (const { hooks } of site.features) {
    (hooks?.[name] as ((...given: typeof args) => void) | undefined)?.(...args);
  }
}
