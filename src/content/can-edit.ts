import type { State } from '../registry/types';

/** Whether the user may edit the item on show. */
export function selectCanEdit({ userSession, actions }: State): boolean {
  return !!userSession.token && actions.actions.object.some(({ id }) => id === 'edit');
}
