import { main, type ModuleTable, named } from './types';

/** Packages that the layer stands in for. */
export const REPLACED_PACKAGES: ModuleTable = {
  '@loadable/component': main('compat/packages/loadable'),
  'jwt-decode': {
    ...main('compat/packages/jwt-decode', 'jwtDecode'),
    ...named('compat/packages/jwt-decode', 'jwtDecode'),
  },
  'react-cookie': named('compat/packages/cookies', 'useCookies withCookies Cookies'),
  'react-router-hash-link': { HashLink: { file: 'compat/packages/router-links', name: 'Link' } },
  'redux-connect': named('async-connect/async-connect', 'asyncConnect'),
  'react-toastify': named('compat/packages/toastify', 'toast'),
};

const ROUTER = {
  ...named('compat/packages/router', 'useHistory useRouteMatch withRouter Redirect Route Switch'),
  ...named('compat/packages/router-links', 'Link NavLink'),
  ...named('router/match', 'matchPath'),
};

/** Packages that Portico has in a later version: the exports that have gone or changed since. */
export const AMENDED_PACKAGES: ModuleTable = {
  'react-intl': named('compat/packages/intl', 'createIntl FormattedMessage injectIntl useIntl'),
  'react-router': ROUTER,
  'react-router-dom': ROUTER,
};
