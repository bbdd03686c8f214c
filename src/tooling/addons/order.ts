import type { AddonRequest } from './manifest';

export interface LoadOrder {
  /** Each add-on once, after those it needs, with every named loader that anyone asked of it. */
  order: AddonRequest[];
  /** Each starts and ends with the same name. */
  cycles: string[][];
}

/** Orders add-ons depth first. `needsOf` is called once for each, with the add-on that first asked for it. */
export function orderAddons(
  requests: AddonRequest[],
  needsOf: (name: string, neededBy?: string) => AddonRequest[],
): LoadOrder {
  const seen = new Map<string, AddonRequest>();
  const result: LoadOrder = { order: [], cycles: [] };

  function visit({ name, loaders }: AddonRequest, trail: string[]): void {
    const known = seen.get(name);
    const addon = known ?? { name, loaders: [] };
    addon.loaders = [...new Set([...addon.loaders, ...loaders])].filter((loader) => loader !== 'default');
    if (trail.includes(name)) result.cycles.push([...trail.slice(trail.indexOf(name)), name]);
    if (known) return;
    seen.set(name, addon);
    for (const need of needsOf(name, trail.at(-1))) visit(need, [...trail, name]);
    result.order.push(addon);
  }

  for (const request of requests) visit(request, []);
  return result;
}
