import type { SiteActions } from '../../api/types';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';
import { expandableReducer } from '../expanders';

export const LIST_ACTIONS = 'LIST_ACTIONS';

export function listActions(url: string): RequestAction<SiteActions> {
  return { type: LIST_ACTIONS, request: { op: 'get', path: joinPath(url, '@actions') } };
}

const NONE: SiteActions = {
  document_actions: [],
  object: [],
  object_buttons: [],
  portal_tabs: [],
  site_actions: [],
  user: [],
};

export const actions = expandableReducer(LIST_ACTIONS, 'actions', {
  empty: { actions: NONE },
  read: (answer: Partial<SiteActions>) => ({ actions: { ...NONE, ...answer } }),
});
