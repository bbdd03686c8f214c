import type { UnknownAction } from 'redux';
import type { Content, QueryParams } from '../api/types';
import { isWithin } from '../api/urls';
import { config } from '../registry/config';
import type { State } from '../registry/types';
import {
  type RequestReducerOptions,
  requestReducer,
  type RequestState,
  type SliceReducer,
} from './request-state';

export const GET_CONTENT = 'GET_CONTENT';
/** Fetches an item for its expanders alone: the frame around an error page. */
export const GET_FRAME = 'GET_FRAME';

/** The query that asks for the expanders configured for a path. */
export function expanderParams(path: string, { userSession, site }: State): QueryParams {
  const names = new Set<string>();
  let params: QueryParams = {};
  for (const { match, GET_CONTENT: expand = [], querystring } of config.settings.apiExpanders) {
    if (!isWithin(match, path)) continue;
    for (const name of expand) names.add(name);
    params = {
      ...params,
      ...(typeof querystring === 'function' ? querystring(config, params) : querystring),
    };
  }
  // Plone refuses the whole request where a visitor asks for the addable types.
  if (!userSession.token) names.delete('types');
  // Without its multilingual add-on, Plone looks for translations by loading every item of the site.
  if (!site.data.features?.multilingual) names.delete('translations');
  return names.size > 0 ? { expand: [...names].join(','), ...params } : params;
}

export function hasApiExpander(name: string, path = ''): boolean {
  return config.settings.apiExpanders.some(
    ({ match, GET_CONTENT: expand }) => isWithin(match, path) && expand?.includes(name),
  );
}

export function expansionIn(action: UnknownAction, name: string): unknown {
  if (action.subrequest) return undefined;
  if (action.type !== `${GET_CONTENT}_SUCCESS` && action.type !== `${GET_FRAME}_SUCCESS`) return undefined;
  const component = (action.result as Content | undefined)?.['@components']?.[name];
  // One that was not expanded holds nothing but its address.
  const expanded =
    component && (Array.isArray(component) || Object.keys(component).some((key) => key !== '@id'));
  return expanded ? component : undefined;
}

/** A request reducer that also takes its answer from the expander `name`, when content brings it along. */
export function expandableReducer<Data extends object, Result>(
  type: string,
  name: string,
  options: RequestReducerOptions<Data, Result>,
): SliceReducer<Data & RequestState> {
  const reducer = requestReducer(type, options);
  return (state, action) => {
    const result = expansionIn(action, name);
    return reducer(state, result ? { type: `${type}_SUCCESS`, result } : action);
  };
}
