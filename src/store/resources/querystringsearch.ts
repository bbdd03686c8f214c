import type { Batch, QueryRow } from '../../api/types';
import { joinPath } from '../../api/urls';
import { config } from '../../registry/config';
import type { RequestAction } from '../../registry/types';
import { withSubrequests } from '../request-state';
import { resultsReducer } from './results';

export const GET_QUERYSTRING_RESULTS = 'GET_QUERYSTRING_RESULTS';

export interface Querystring {
  query?: QueryRow[];
  sort_on?: string;
  sort_order?: string | boolean;
  b_size?: number | string;
  limit?: number | string;
  /** How many of the first results to skip. `limit` counts from there. */
  offset?: number | string;
  [option: string]: unknown;
}

export const offsetOf = ({ offset }: Querystring): number => Math.max(0, Math.floor(Number(offset)) || 0);

/** Runs a stored query from `path`. Pages count from 1. */
export function getQueryStringResults(
  path: string,
  data: Querystring,
  subrequest: string | null = null,
  page: number | null = null,
): RequestAction<Batch> {
  const size = Number(data.b_size) || config.settings.defaultPageSize;
  // Blocks have stored the order both as a word and as a flag for "reversed".
  const order =
    typeof data.sort_order === 'boolean' ? (data.sort_order ? 'descending' : 'ascending') : data.sort_order;
  const offset = offsetOf(data);
  const body = {
    ...data,
    sort_order: order,
    b_size: size,
    ...((page || offset) && { b_start: ((page || 1) - 1) * size + offset }),
    ...(offset && Number(data.limit) > 0 && { limit: Number(data.limit) + offset }),
  };
  return {
    type: GET_QUERYSTRING_RESULTS,
    subrequest,
    request: { op: 'post', path: joinPath(path, '@querystring-search'), data: body },
  };
}

export const querystringsearch = withSubrequests(resultsReducer(GET_QUERYSTRING_RESULTS));
