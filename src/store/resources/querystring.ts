import type { QuerystringInfo } from '../../api/types';
import type { RequestAction } from '../../registry/types';
import { requestReducer } from '../request-state';

export const GET_QUERYSTRING = 'GET_QUERYSTRING';

/** The indexes and operators that queries can use. */
export function getQuerystring(): RequestAction<QuerystringInfo> {
  return { type: GET_QUERYSTRING, request: { op: 'get', path: '/@querystring' } };
}

export const querystring = requestReducer(GET_QUERYSTRING, {
  empty: { indexes: {}, sortable_indexes: {} } as QuerystringInfo,
  read: ({ indexes, sortable_indexes }: QuerystringInfo) => ({ indexes, sortable_indexes }),
});
