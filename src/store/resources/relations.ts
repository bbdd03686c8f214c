import type { QueryParams } from '../../api/types';
import type { Relations } from '../../api/types/management';
import type { RequestAction } from '../../registry/types';

export const LIST_RELATIONS = 'LIST_RELATIONS';
export const STATS_RELATIONS = 'STATS_RELATIONS';
export const CREATE_RELATIONS = 'CREATE_RELATIONS';
export const DELETE_RELATIONS = 'DELETE_RELATIONS';
export const REBUILD_RELATIONS = 'REBUILD_RELATIONS';

/** Source and target are UIDs or paths. */
export type RelationRequest = Record<'source' | 'target' | 'relation', string>;

/** Counts by the relation's name. */
export type RelationStats = Record<'stats' | 'broken', Record<string, number>>;

/** Finds relations by `source`, `target` or `relation`, or by `query_source` and `query_target`. */
export function queryRelations(params: QueryParams): RequestAction<Relations> {
  return { type: LIST_RELATIONS, request: { op: 'get', path: '/@relations', params } };
}

export function getRelationStats(): RequestAction<RelationStats> {
  return { type: STATS_RELATIONS, request: { op: 'get', path: '/@relations' } };
}

export function createRelations(items: RelationRequest[]): RequestAction {
  return { type: CREATE_RELATIONS, request: { op: 'post', path: '/@relations', data: { items } } };
}

export function deleteRelations(items: RelationRequest[]): RequestAction {
  return { type: DELETE_RELATIONS, request: { op: 'del', path: '/@relations', data: { items } } };
}

export function rebuildRelations(flush = false): RequestAction {
  return {
    type: REBUILD_RELATIONS,
    request: { op: 'post', path: '/@relations/rebuild', data: { flush }, timeout: 0 },
  };
}
