import type { ErrorRequestHandler, RequestHandler } from 'express';
import type { Middleware } from 'redux';
import type { QueryParams } from '../../api/types';
import type { AnyComponent, AsyncPropsExtender } from './routes';
import type { State } from './store';

export interface ApiExpander {
  /** Applies to this path and all below it. The empty string means everywhere. */
  match: string;
  GET_CONTENT?: string[];
  querystring?: QueryParams | ((config: { settings: Settings }, querystring: QueryParams) => QueryParams);
}

export interface AppExtra {
  match: string | { path: string; exact?: boolean };
  component: AnyComponent;
  props?: Record<string, unknown>;
}

/** Other folders and add-ons add their own settings by module augmentation. */
export interface Settings {
  /** The site's address where it is fixed. On the server it is otherwise empty: see `toPublicURL`. */
  publicURL: string;
  /** The address that API paths are relative to, without `/++api++`. */
  apiPath: string;
  /** The path that the site is served under, such as `/site`. Default: none. */
  subpathPrefix: string;
  /** Milliseconds that the backend may stay silent. Default: 15000. */
  apiTimeout: number;
  /** What arrives together with content, in place of requests of its own. */
  apiExpanders: ApiExpander[];
  /** Levels of navigation to load. Default: 2. */
  navDepth: number;
  /** The most entries of one menu or submenu. A page carries its whole navigation. Default: 50. */
  navBreadth: number;
  /** Items on a page of results. Default: 25. */
  defaultPageSize: number;
  /** The type of the block that Enter makes. Default: `slate`. */
  defaultBlockType: string;
  /** Used where the backend names no language. Default: `en`. */
  defaultLanguage: string;
  /** The languages that a cookie or a browser can ask for. Empty, the default, means any with a catalogue. */
  supportedLanguages: string[];
  /** Path endings and patterns that name a screen rather than an item. */
  nonContentRoutes: Array<string | RegExp>;
  /** Paths on this origin that another application serves. */
  externalRoutes: Array<{ match: string | { path: string; exact?: boolean } }>;
  /** Default: false. */
  openExternalLinkInNewTab: boolean;
  /** The types whose links download the file for visitors. Default: `['File']`. */
  downloadableObjects: string[];
  /** The types whose links open the file in the browser instead. Default: none. */
  viewableInBrowserObjects: string[];
  /** Components rendered on every page whose path they match. */
  appExtras: AppExtra[];
  asyncPropsExtenders: AsyncPropsExtender[];
  /** Each takes the store's middleware list and returns a new one. */
  storeExtenders: Array<(stack: Middleware[]) => Middleware[]>;
  /** Slices kept in the browser's local storage. */
  persistentReducers: Array<keyof State | (string & {})>;
  /** Slices left out of the state that the server sends. */
  initialReducersBlacklist: string[];
  /** Runs before Portico's own routes. Set it under `if (__SERVER__)`. */
  expressMiddleware: Array<RequestHandler | ErrorRequestHandler>;
  /** Sources to add to the Content Security Policy, by directive. `false` sends no policy. */
  contentSecurityPolicy: Record<string, string[]> | false;
  /** What the server sends to browsers as `window.env`. Default: none, or with code for Volto its `RAZZLE_*` variables. */
  publicVariables?: Record<string, string>;
  /** Lets scripts read the session token, for web servers that send `/++api++` straight to Plone. Default: false. */
  readableToken: boolean;
  /** Each is called with errors that the app caught. */
  errorHandlers: Array<(error: unknown) => void>;
}
