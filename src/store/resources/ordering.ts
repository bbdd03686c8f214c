import type { RequestAction } from '../../registry/types';
import { ORDER_CONTENT, UPDATE_CONTENT } from './content';

/** With `subset`, the ids on show, the backend refuses a move that was planned on an outdated order. */
export function orderContent(
  parent: string,
  id: string,
  delta: number | 'top' | 'bottom',
  subset?: string[],
): RequestAction {
  return {
    type: ORDER_CONTENT,
    request: { op: 'patch', path: parent, data: { ordering: { obj_id: id, delta, subset_ids: subset } } },
  };
}

/** Changes the stored order of all of a folder's items. */
export function sortContent(url: string, on: string, order: 'ascending' | 'descending'): RequestAction {
  return { type: UPDATE_CONTENT, request: { op: 'patch', path: url, data: { sort: { on, order } } } };
}
