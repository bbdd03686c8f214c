import type { AnyComponent, Route } from '../registry/types';

export interface ScreenRoute extends Route {
  /** What `getBaseUrl` takes off the address to get the item that the screen belongs to. */
  ending: string | RegExp;
}

/** A screen of any item, the site root included: `screen('edit', …)` serves `/edit` and `/news/edit`. */
export function screen(name: string, component: AnyComponent): ScreenRoute {
  return { path: [`/${name}`, `/*/${name}`], exact: true, component, ending: `/${name}` };
}

/** A screen of the site as a whole, such as `/controlpanel/:id`. It belongs to the site root. */
export function siteScreen(path: string, component: AnyComponent): ScreenRoute {
  return { path, exact: true, component, ending: new RegExp(`^/${path.split('/')[1]}(/.*)?$`) };
}
