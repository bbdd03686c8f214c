import type { ApiFailure, Summary } from '../../api/types';
import { joinPath } from '../../api/urls';
import type { Dispatch } from '../../registry/types';
import { searchContent } from '../../store/resources/search';
import { getWorkflow, transitionWorkflow } from '../../store/resources/workflow';
import { lastSegment } from '../parts/paths';

const BATCH_SIZE = 1000;
const WORKING_COPY = 'plone.app.iterate.interfaces.IWorkingCopy';

async function allInside(dispatch: Dispatch, folder: string, filter = {}): Promise<Summary[]> {
  const found: Summary[] = [];
  for (let total = 1; found.length < total;) {
    const query = { ...filter, show_inactive: 1, sort_on: 'path', b_start: found.length, b_size: BATCH_SIZE };
    const { items, items_total: count } = await dispatch({ ...searchContent(folder, query), type: 'READ' });
    found.push(...items);
    total = items.length > 0 ? count : 0;
  }
  return found.filter((item) => item['@id'] !== folder);
}

/**
 * Makes a transition on each item inside a folder that offers it to this user. Plone's own `include_children`
 * fails as a whole at the first item that does not, and would publish working copies.
 */
export async function transitionInside(
  dispatch: Dispatch,
  folder: string,
  transition: string,
  comment: string,
): Promise<void> {
  const copies = (await allInside(dispatch, folder, { object_provides: WORKING_COPY })).map(
    (copy) => copy['@id'],
  );
  for (const { '@id': path, review_state: state } of await allInside(dispatch, folder)) {
    if (!state || copies.some((copy) => `${path}/`.startsWith(`${copy}/`))) continue;
    const offered = await dispatch({ ...getWorkflow(path), type: 'READ' }).then(
      ({ transitions }) => transitions.some((way) => lastSegment(way['@id']) === transition),
      // Comments are in the catalogue too, and have no such endpoint.
      (error: ApiFailure) => (error.status < 500 ? false : Promise.reject(error)),
    );
    if (offered) await dispatch(transitionWorkflow(joinPath(path, '@workflow', transition), false, comment));
  }
}
