import { useEffect, useState } from 'react';
import type { FieldSchema, Term } from '../../api/types';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { getVocabulary, getVocabularyTokenTitle } from '../../store/resources/vocabularies';
import { useResource } from '../../store/use-resource';
import { isRecord } from '../values';

const PAGE_SIZE = 50;
const TYPING_PAUSE = 200;

/** Where a field's terms come from: a list at hand, or a vocabulary at the backend. */
export interface TermSource {
  choices?: Term[];
  vocabulary?: string;
  /** Stores a term's title. Plone's tokens for tags are in Base64, while the field holds the tags themselves. */
  byTitle?: boolean;
}

/** A backend sends a stored choice with its title, and takes it back as the token alone. */
export function tokenOf(value: unknown): string {
  if (isRecord(value)) return String(value.token ?? value.value ?? '');
  return String(value ?? '');
}

export function termSourceOf(field: FieldSchema): TermSource {
  const choices = field.choices ?? field.items?.choices;
  if (choices)
    return {
      choices: choices.map(([token, title]) => ({ token: tokenOf(token), title: title ?? tokenOf(token) })),
    };
  const querysource = (field.querysource ?? field.items?.querysource) as FieldSchema['vocabulary'];
  const source =
    field.vocabulary ?? field.widgetOptions?.vocabulary ?? field.items?.vocabulary ?? querysource;
  return { vocabulary: source?.['@id'] };
}

export interface TermList {
  terms: Term[];
  loading: boolean;
  error?: string;
  /** Present while there are more pages. */
  loadMore?(): void;
}

/** The terms whose titles hold `text`, a page at a time. Nothing is fetched until `wanted`. */
export function useTerms(
  { choices, vocabulary, byTitle }: TermSource,
  text: string,
  wanted = true,
): TermList {
  const t = useTranslate();
  const [page, setPage] = useState({ query: text, earlier: [] as Term[] });
  useEffect(() => {
    if (text === page.query) return;
    const timer = setTimeout(() => setPage({ query: text, earlier: [] }), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [text, page.query]);

  const { query, earlier } = page;
  const request = {
    vocabNameOrURL: vocabulary ?? '',
    query,
    start: earlier.length,
    size: PAGE_SIZE,
    subrequest: 'terms',
  };
  const { data, loading, error } = useResource(vocabulary && wanted ? getVocabulary(request) : null);

  const latest = (data?.items ?? []).map(({ token, title }) => ({ token: byTitle ? title : token, title }));
  const all = choices ?? [...earlier, ...latest];
  const hasMore = !loading && !!data?.items.length && all.length < data.items_total;
  const needle = text.toLowerCase();
  // The last answer stays while the next one loads, so terms can repeat or belong to an earlier text.
  const terms = [...new Map(all.map((term) => [term.token, term])).values()];
  const isCurrent = !choices && !loading && query === text;
  return {
    terms: isCurrent ? terms : terms.filter(({ title }) => title.toLowerCase().includes(needle)),
    loading: !!vocabulary && wanted && !isCurrent,
    error: error ? explainError(error, t) : undefined,
    loadMore: hasMore ? () => setPage({ query, earlier: all }) : undefined,
  };
}

/** Stored choices as terms. Titles that neither they nor `known` have are asked of the vocabulary. */
export function useTitled(
  values: unknown[],
  { choices = [], vocabulary }: TermSource,
  known: Term[],
): Term[] {
  const given = values.filter((value): value is Term => isRecord(value) && typeof value.title === 'string');
  const titles = new Map([...choices, ...known, ...given].map((term) => [tokenOf(term), term.title]));
  const tokens = values.map(tokenOf);
  const missing = tokens.filter((token) => !titles.has(token));
  const { data } = useResource(
    vocabulary && missing.length > 0
      ? getVocabularyTokenTitle({ vocabNameOrURL: vocabulary, tokens: missing, subrequest: 'titles' })
      : null,
  );
  for (const { token, title } of data?.items ?? []) titles.set(token, title);
  return tokens.map((token) => ({ token, title: titles.get(token) ?? token }));
}
