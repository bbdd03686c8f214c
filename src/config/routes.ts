import { createElement, type ReactNode } from 'react';
import { isCmsUi } from '../api/urls';
import { Gate } from '../manage/gate/Gate';
import { canManageSite, refusalOf } from '../manage/gate/rights';
import { config } from '../registry/config';
import type { Right } from '../registry/screens';
import type { Route } from '../registry/types';
import { patternsOf, screensInMatchingOrder, showsScreen } from '../router/screen-address';
import { App } from '../site/App';
import { View } from '../site/View';

const nobody: Right = () => false;
const Refusal = (): ReactNode => createElement(Gate, { right: nobody, children: null });

/** Has a route give way to an item at its address, and to an error page for those without the right. */
function guarded(route: Route, right: Right | undefined): Route {
  return {
    ...route,
    instead(state, pathname) {
      if (isCmsUi(pathname) && !showsScreen(state, pathname)) return View;
      return right && refusalOf(right, state) !== null ? Refusal : route.instead?.(state, pathname);
    },
  };
}

/** An add-on's own route to a control panel needs the right that the others need. */
function rightFor({ path = [] }: Route): Right | undefined {
  const paths = [path].flat();
  return paths.length > 0 && paths.every((one) => /^\/controlpanel(\/|$)/.test(one))
    ? canManageSite
    : undefined;
}

/** Add-ons' routes, then the registered screens, then the page of the item at the address. */
export function createRoutes(): Route[] {
  const added = config.addonRoutes.map((route) => guarded(route, rightFor(route)));
  const screens = screensInMatchingOrder().map((screen) =>
    guarded({ path: patternsOf(screen), exact: true, component: screen.component }, screen.right),
  );
  return [{ component: App, routes: [...added, ...screens, { component: View }] }];
}
