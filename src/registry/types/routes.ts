import type { ComponentType, ReactNode } from 'react';
import type { ApiClient } from '../../api/types';
import type { Dispatch, State, Store } from './store';

/** A component whose props only its registrar and its renderer know. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AnyComponent = ComponentType<any>;

/** An address in the app. The path is percent-encoded and has no subpath prefix. */
export interface AppLocation {
  pathname: string;
  search: string;
  hash: string;
  state?: unknown;
  key?: string;
}

export interface Route {
  /** A pattern such as `/news/:id`, where `*` matches anything. Without one, the route always matches. */
  path?: string | string[];
  exact?: boolean;
  component: AnyComponent;
  routes?: Route[];
  /** Asked once the parent routes have loaded. A component that it gives takes the place of `component`. */
  instead?(state: State, pathname: string): AnyComponent | undefined;
}

export interface RouteMatch {
  path: string;
  url: string;
  isExact: boolean;
  params: Record<string, string>;
}

export interface RouteProps {
  route: Route;
  match: RouteMatch;
  location: AppLocation;
  children?: ReactNode;
}

export interface LoaderHelpers {
  store: Store;
  api: ApiClient;
}

/** What every loader is called with. */
export interface LoaderContext {
  store: Store;
  dispatch: Dispatch;
  getState: () => State;
  location: AppLocation;
  /** The address on show when this navigation began. Absent on the server and on a reload. */
  previous?: AppLocation;
  match: RouteMatch;
  params: RouteMatch['params'];
  route: Route;
  helpers: LoaderHelpers;
  /** Fires when a later navigation takes over, or the visitor hangs up. */
  signal: AbortSignal;
  /** Holds the render until `work` is done, without holding back child routes. */
  waitFor(work: Promise<unknown>): void;
  /** Keeps the keys of one block's loaders apart from those of its siblings. */
  scope?: string;
}

export interface AsyncItem {
  key?: string;
  promise(context: LoaderContext): unknown;
}

export interface AsyncPropsExtender {
  /** Applies to this path and all below it. */
  path: string;
  extend(items: AsyncItem[]): AsyncItem[];
}
