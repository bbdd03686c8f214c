import type { Batch, QueryParams, Term } from '../../api/types';
import type { RequestAction } from '../../registry/types';

export const GET_VOCABULARY = 'GET_VOCABULARY';
export const GET_VOCABULARY_TOKEN_TITLE = 'GET_VOCABULARY_TOKEN_TITLE';

interface VocabularyQuery {
  /** A name such as `plone.app.vocabularies.Keywords`, or the address that a schema gives. */
  vocabNameOrURL: string;
  subrequest?: string;
}

function vocabularyAction(
  type: string,
  { vocabNameOrURL: vocabulary, subrequest }: VocabularyQuery,
  params: QueryParams,
): RequestAction<Batch<Term>> {
  const path = vocabulary.includes('/') ? vocabulary : `/@vocabularies/${vocabulary}`;
  return { type, vocabulary, subrequest, request: { op: 'get', path, params } };
}

/** The terms whose titles hold `query`. A `size` of -1, the default, asks for all of them. */
export function getVocabulary(
  options: VocabularyQuery & { query?: string | null; start?: number; size?: number },
): RequestAction<Batch<Term>> {
  const { vocabNameOrURL, query, start = 0, size = -1 } = options;
  const text = vocabNameOrURL.includes('/@querysources/') ? { query: query ?? '' } : { title: query || null };
  return { ...vocabularyAction(GET_VOCABULARY, options, { ...text, b_start: start, b_size: size }), start };
}

export function getVocabularyTokenTitle(
  options: VocabularyQuery & { token?: string | null; tokens?: string[] | null },
): RequestAction<Batch<Term>> {
  const { token, tokens } = options;
  const action = vocabularyAction(GET_VOCABULARY_TOKEN_TITLE, options, { token, tokens, b_size: -1 });
  return { ...action, token, tokens };
}
