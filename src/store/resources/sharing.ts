import type { Sharing } from '../../api/types/management';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

export const GET_SHARING = 'GET_SHARING';
export const UPDATE_SHARING = 'UPDATE_SHARING';

/** With `search`, the entries also take in users and groups that have no role here yet. */
export function getSharing(url: string, search = ''): RequestAction<Sharing> {
  return {
    type: GET_SHARING,
    request: { op: 'get', path: joinPath(url, '@sharing'), params: { search: search || undefined } },
  };
}

export function updateSharing(url: string, sharing: object): RequestAction {
  return { type: UPDATE_SHARING, request: { op: 'post', path: joinPath(url, '@sharing'), data: sharing } };
}
