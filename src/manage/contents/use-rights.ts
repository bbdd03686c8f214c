import type { ApiRequest, SiteActions, Summary } from '../../api/types';
import type { Workflow } from '../../api/types/management';
import { listActions } from '../../store/resources/actions';
import { getWorkflow } from '../../store/resources/workflow';
import { useResource } from '../../store/use-resource';

/** The id of one of Plone's actions, or `transition` for any change of state. */
export type ItemRight = 'edit' | 'cut' | 'copy' | 'rename' | 'delete' | 'transition';

/** Each item costs two requests. */
const MAX_ASKED = 8;

const kindOf = (item: Summary): string => [item['@type'], item.review_state, item.Creator].join();

/**
 * Tells whether the user has a right on any of the items, and says no until the backend has answered. Of a large
 * selection, one item of each type, state and author is asked.
 */
export function useRights(items: Summary[]): (right: ItemRight) => boolean {
  const kinds = [...new Map(items.map((item) => [kindOf(item), item])).values()];
  const asked = items.length <= MAX_ASKED ? items : kinds.slice(0, MAX_ASKED);
  const requests = asked.flatMap(({ '@id': path, review_state: state }) =>
    state ? [listActions(path).request, getWorkflow(path).request] : [listActions(path).request],
  );
  const { data = [], error } = useResource<Array<Partial<SiteActions & Workflow>>>(
    items.length > 0 ? { type: 'READ', request: requests as ApiRequest[] } : null,
  );
  const rights = data.flatMap(({ object = [], object_buttons: buttons = [], transitions = [] }) => [
    ...[...object, ...buttons].map(({ id }) => id),
    ...transitions.map(() => 'transition'),
  ]);
  // Where not all is known, the backend decides, and its refusals are shown.
  const unknown = !!error || kinds.length > MAX_ASKED;
  return (right) => unknown || rights.includes(right);
}
