import type { Config } from '../registry/config';
import type { ScreenRoute } from './screen';

export const siteRoutes: ScreenRoute[] = [];

/** What visitors see: views, and what arrives together with content. */
export function applySite(config: Config): Config {
  config.settings.apiExpanders.push({
    match: '',
    GET_CONTENT: ['breadcrumbs', 'navigation', 'actions', 'types', 'navroot'],
    querystring: ({ settings }) => ({ 'expand.navigation.depth': settings.navDepth }),
  });
  return config;
}
