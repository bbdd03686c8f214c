import type { AddableType, SiteAction } from '../../api/types';
import type { Right } from '../../registry/screens';
import type { State } from '../../registry/types';
import { selectLanguages } from '../../site/languages';

export type { Right };

/** The backend offers this user the action, in any category. */
export function hasAction(id: string): Right {
  return ({ actions }) =>
    Object.values<SiteAction[]>(actions.actions).some((category) =>
      category.some((action) => action.id === id),
    );
}

export const isMember: Right = hasAction('logout');

export const canManageSite: Right = hasAction('plone_setup');

/** Plone withdraws `edit` while someone else holds the lock. Those who work on the item still learn who that is. */
export const canEdit: Right = (state) =>
  hasAction('edit')(state) || (!!state.content.data?.lock?.locked && hasAction('history')(state));

/** The user edits or reviews the item. */
export const worksOnItem: Right = (state) => canEdit(state) || hasAction('history')(state);

export const canAdd: Right = (state) => addableTypes(state).length > 0;

/** The HTTP status with which a screen that needs `right` is refused, or null if it is not. */
export function refusalOf(right: Right, state: State): number | null {
  const failed = state.content.get.error?.status;
  if (failed && failed !== 401 && failed !== 403) return failed;
  if (!failed && right(state)) return null;
  return state.userSession.token ? 403 : 401;
}

/** The types that the user may add to the item. */
export function addableTypes(state: State): AddableType[] {
  const offered = isMember(state) && state.content.data?.is_folderish !== false ? state.types.types : [];
  return offered.filter(({ addable }) => addable);
}

/** Outside the folders of the languages, no language switcher would lead to a translation. */
export const isInLanguage: Right = (state) =>
  selectLanguages(state).includes(state.content.data?.['@id'].split('/')[1] ?? '');

export const canTranslate: Right = (state) => isInLanguage(state) && canEdit(state);
