import type { LucideIcon } from 'lucide-react';
import type { Content } from '../api/types';
import type { AnyComponent, Settings, State } from './types';

/**
 * Whether the user may use a screen. Rights are read from the actions that the backend sent with the item,
 * never from the token, so a form stays open when its session runs out.
 */
export type Right = (state: State) => boolean;

export interface MenuEntry {
  /** The toolbar itself, one of its two menus, or the palette alone. The palette lists the others too. */
  place: 'bar' | 'more' | 'account' | 'palette';
  /** A message id. */
  title: string;
  icon: LucideIcon;
  /** Who is offered the entry. Default: those who have the screen's `right`. */
  shown?: Right;
  /** Default: the screen of the item on show. */
  href?(item: Content | null): string;
}

export interface ScreenDefinition {
  /**
   * Without a leading slash it is a screen of every item: `print` serves `/print` and `/news/print`. With one it is
   * a screen of the whole site. It may end in parameters, as in `/orders/:id?`.
   */
  path: string;
  /** Best a `lazyComponent`. */
  component: AnyComponent;
  /** Anyone else gets an error page, and the screen's loaders do not run. Default: everybody may. */
  right?: Right;
  menu?: MenuEntry;
  /** An item or a redirect at a screen's address is shown instead, unless the address has this query parameter. */
  ownParameter?: string;
  /** Keeps its address even from an item, since without it nobody could rename that item. Default: false. */
  essential?: boolean;
}

export interface ControlPanelDefinition {
  /** These three are message ids. */
  title: string;
  description: string;
  group: string;
  icon: LucideIcon;
  /** Best a `lazyComponent`. Default: a form for the backend's panel of the same id. */
  component?: AnyComponent;
  /** The backend's panel that this one depends on. Default: none with a `component`, else the one with its own id. */
  needs?: string;
  /** In place of `needs`: a cheap request that succeeds where the backend offers this to the user. */
  probe?: string;
  /** Lets more people in than those who manage the site. */
  right?: Right;
}

/** By id: the panel `orders` is at `/controlpanel/orders`. */
export type ControlPanels = Record<string, ControlPanelDefinition>;

export interface ScreenRegistry {
  /** By path, in the order of the toolbar's menus. */
  screens: Record<string, ScreenDefinition>;
  /** Adds a screen, or replaces the one with the same path. */
  registerScreen(screen: ScreenDefinition): void;
  /** Each loads a module whose default export holds panels, so that visitors download none. The last of an id wins. */
  controlPanels: Array<() => Promise<{ default: ControlPanels }>>;
}

/** What `getBaseUrl` takes off a screen's address to get the item that it belongs to. */
function endingOf(path: string): string | RegExp {
  const [name = '', ...parameters] = path.split('/:');
  if (name.startsWith('/')) return new RegExp(`^${name}(/[^/]+){0,${parameters.length}}$`);
  return parameters.length > 0 ? new RegExp(`/${name}(/[^/]+){0,${parameters.length}}$`) : `/${name}`;
}

export function createScreenRegistry(): ScreenRegistry {
  const screens: ScreenRegistry['screens'] = {};
  return {
    screens,
    controlPanels: [],
    // Add-ons may replace `settings`, so it is read from the registry on each call.
    registerScreen(this: { settings: Settings }, screen) {
      if (!/^\/?[\w-]+(\/[\w-]+)*(\/:\w+\??)*$/.test(screen.path))
        throw new Error(
          `The screen path "${screen.path}" must be names and then parameters, as in "/orders/:id?".`,
        );
      if (!screens[screen.path]) this.settings.nonContentRoutes.push(endingOf(screen.path));
      screens[screen.path] = screen;
    },
  };
}
