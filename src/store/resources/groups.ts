import type { Group } from '../../api/types/people';
import type { RequestAction } from '../../registry/types';

export const LIST_GROUPS = 'LIST_GROUPS';
export const GET_GROUP = 'GET_GROUP';
export const CREATE_GROUP = 'CREATE_GROUP';
export const UPDATE_GROUP = 'UPDATE_GROUP';
export const DELETE_GROUP = 'DELETE_GROUP';

const groupPath = (id: string): string => `/@groups/${encodeURIComponent(id)}`;

export function listGroups(query?: string): RequestAction<Group[]> {
  return {
    type: LIST_GROUPS,
    request: { op: 'get', path: '/@groups', params: { query: query || undefined } },
  };
}

/** `page` applies to the members. */
export function getGroup(id: string, page?: { b_start: number; b_size: number }): RequestAction<Group> {
  return { type: GET_GROUP, request: { op: 'get', path: groupPath(id), params: page } };
}

export function createGroup(data: object): RequestAction<Group> {
  return { type: CREATE_GROUP, request: { op: 'post', path: '/@groups', data } };
}

export function updateGroup(id: string, data: object): RequestAction {
  return { type: UPDATE_GROUP, request: { op: 'patch', path: groupPath(id), data } };
}

export function deleteGroup(id: string): RequestAction {
  return { type: DELETE_GROUP, request: { op: 'del', path: groupPath(id) } };
}
