import type { State } from '../../registry/types';

/** The start page of the part of the site that is on show, such as a language's folder. */
export function selectHome(state: State): string {
  return state.navroot.data.navroot?.['@id'] ?? state.breadcrumbs.root;
}
