import type { Batch } from '../../api/types';
import type { Alias } from '../../api/types/management';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

export const GET_ALIASES = 'GET_ALIASES';
export const ADD_ALIASES = 'ADD_ALIASES';
export const REMOVE_ALIASES = 'REMOVE_ALIASES';

export interface AliasQuery {
  /** The beginning of the old path. */
  query?: string;
  manual?: boolean;
  batchStart?: number;
  batchSize?: number;
}

/** Plone reports the paths that it refused with status 200. */
export type AliasOutcome = { failed?: string[] } | undefined;

export function getAliases(
  url: string,
  { query, manual, batchStart, batchSize }: AliasQuery = {},
): RequestAction<Batch<Alias>> {
  return {
    type: GET_ALIASES,
    request: {
      op: 'get',
      path: joinPath(url, '@aliases'),
      params: { q: query || undefined, manual, b_start: batchStart, b_size: batchSize },
    },
  };
}

export function addAliases(url: string, data: { items: Alias[] }): RequestAction<AliasOutcome> {
  return { type: ADD_ALIASES, request: { op: 'post', path: joinPath(url, '@aliases'), data } };
}

export function removeAliases(url: string, data: { items: Alias[] }): RequestAction<AliasOutcome> {
  return { type: REMOVE_ALIASES, request: { op: 'del', path: joinPath(url, '@aliases'), data } };
}
