import type { UnknownAction } from 'redux';
import type { Batch, QueryParams } from '../../api/types';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';
import { withSubrequests } from '../request-state';
import { resultsReducer } from './results';

export const SEARCH_CONTENT = 'SEARCH_CONTENT';
export const RESET_SEARCH_CONTENT = 'RESET_SEARCH_CONTENT';

/** Puts `*` after each word, but not in phrases, after operators and exclusions, or after a lone letter on the way. */
function asPrefixes(text: string): string {
  const terms = text.match(/-?"[^"]*"\*?|\S+/g) ?? [text];
  return terms
    .map((term, index) =>
      /^[-"]/.test(term) || (index < terms.length - 1 && /^(and|or|not|.)$/iu.test(term))
        ? term
        : term.replace(/(?<=[\p{L}\p{N}\p{M}])[?!.,;:]*$/u, '*'),
    )
    .join(' ');
}

/** Searches at and below `url`. The words of `SearchableText` also match as prefixes. */
export function searchContent(
  url: string,
  options: QueryParams = {},
  subrequest: string | null = null,
): RequestAction<Batch> {
  const text = String(options.SearchableText ?? '').trim();
  const params = { ...options, SearchableText: text ? asPrefixes(text) : undefined };
  return { type: SEARCH_CONTENT, subrequest, request: { op: 'get', path: joinPath(url, '@search'), params } };
}

export function resetSearchContent(subrequest: string | null = null): UnknownAction {
  return { type: RESET_SEARCH_CONTENT, subrequest };
}

export const search = withSubrequests(resultsReducer(SEARCH_CONTENT), RESET_SEARCH_CONTENT);
