import type { State } from '../registry/types';

export interface SiteCache {
  get(): State['site'] | undefined;
  offer(site: State['site']): void;
  clear(): void;
}

/** Remembers the site's public settings for a while, so that a page costs one backend call. */
export function createSiteCache(seconds: number): SiteCache {
  let kept: { site: State['site']; until: number } | undefined;
  const get = (): State['site'] | undefined => (kept && kept.until > Date.now() ? kept.site : undefined);
  return {
    get,
    offer(site) {
      if (site.loaded && !get()) kept = { site, until: Date.now() + seconds * 1000 };
    },
    clear() {
      kept = undefined;
    },
  };
}
