import type { UnknownAction } from 'redux';
import type { Batch, QueryParams } from '../../api/types';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';
import { withSubrequests } from '../request-state';
import { resultsReducer } from './results';

export const SEARCH_CONTENT = 'SEARCH_CONTENT';
export const RESET_SEARCH_CONTENT = 'RESET_SEARCH_CONTENT';

/** Searches at and below `url`. The last word of `SearchableText` also matches as a prefix. */
export function searchContent(
  url: string,
  options: QueryParams = {},
  subrequest: string | null = null,
): RequestAction<Batch> {
  const text = String(options.SearchableText ?? '').trim();
  const params = { ...options, SearchableText: text ? text.replace(/(?<=[\p{L}\p{N}])$/u, '*') : undefined };
  return { type: SEARCH_CONTENT, subrequest, request: { op: 'get', path: joinPath(url, '@search'), params } };
}

export function resetSearchContent(subrequest: string | null = null): UnknownAction {
  return { type: RESET_SEARCH_CONTENT, subrequest };
}

export const search = withSubrequests(resultsReducer(SEARCH_CONTENT), RESET_SEARCH_CONTENT);
