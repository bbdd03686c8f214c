// What a project in Volto's older layout imports in its `src/reducers` and `src/routes`, and how those are taken in.
import type { Config } from '../registry/config';
import { coreReducers } from '../store/reducers';
import { App } from './components/App';

type Reducers = Config['addonReducers'];
type Routes = Config['addonRoutes'];

export const defaultReducers = coreReducers;

// Portico's own routes always follow the project's, so there is nothing for a project to list again.
export const defaultRoutes: Routes = [];
export const multilingualRoutes: Routes = [];
export const appRoutes: Routes = [{ path: '/', component: App, routes: defaultRoutes }];

/** Adds the reducers that a project has beside the defaults, or in their place. */
export function adoptReducers(config: Config, reducers: Reducers): Config {
  const own = Object.entries(reducers).filter(
    ([name, reducer]) => reducer !== Reflect.get(coreReducers, name),
  );
  Object.assign(config.addonReducers, Object.fromEntries(own));
  return config;
}

/** Takes the project's route table, which lists the add-ons' routes too, for the routes that precede Portico's. */
export function adoptRoutes(config: Config, routes: Routes): Config {
  const isRoot = (route: Routes[number]): boolean => route.path === '/' && !!route.routes;
  if (__SERVER__ && routes.some((route) => isRoot(route) && route.component !== App)) {
    console.warn(
      'Warning: the root component in the project\'s routes is not used. Register it as the component "Frame".',
    );
  }
  const listed = routes.flatMap((route) => (isRoot(route) ? (route.routes ?? []) : [route]));
  config.addonRoutes = [...new Set([...listed, ...config.addonRoutes])];
  return config;
}
