import type { State } from '../registry/types';

const LIFETIME = 10_000;

export interface SiteCache {
  get(): State['site'] | undefined;
  offer(site: State['site']): void;
  clear(): void;
}

/** Remembers the site's public settings for ten seconds, so that a page costs one backend call. */
export function createSiteCache(): SiteCache {
  let kept: { site: State['site']; until: number } | undefined;
  const get = (): State['site'] | undefined => (kept && kept.until > Date.now() ? kept.site : undefined);
  return {
    get,
    offer(site) {
      if (site.loaded && !get()) kept = { site, until: Date.now() + LIFETIME };
    },
    clear() {
      kept = undefined;
    },
  };
}
