import { actions } from './resources/actions';
import { reduxAsyncConnect } from './resources/async-data';
import { breadcrumbs } from './resources/breadcrumbs';
import { content } from './resources/content';
import { intl } from './resources/intl';
import { navigation } from './resources/navigation';
import { navroot } from './resources/navroot';
import { querystring } from './resources/querystring';
import { querystringsearch } from './resources/querystringsearch';
import { router } from './resources/router';
import { search } from './resources/search';
import { userSession } from './resources/session';
import { site } from './resources/site';
import { types } from './resources/types';

/** Every visitor downloads these. Data that one screen alone uses needs no slice: see `useResource`. */
export const coreReducers = {
  actions,
  breadcrumbs,
  content,
  intl,
  navigation,
  navroot,
  querystring,
  querystringsearch,
  reduxAsyncConnect,
  router,
  search,
  site,
  types,
  userSession,
};

type CoreState = { [Key in keyof typeof coreReducers]: ReturnType<(typeof coreReducers)[Key]> };

declare module '../registry/types/store' {
  interface State extends CoreState {}
}
