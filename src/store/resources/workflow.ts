import type { Workflow } from '../../api/types/management';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

export const GET_WORKFLOW = 'GET_WORKFLOW';
export const TRANSITION_WORKFLOW = 'TRANSITION_WORKFLOW';

export function getWorkflow(url: string): RequestAction<Workflow> {
  return { type: GET_WORKFLOW, request: { op: 'get', path: joinPath(url, '@workflow') } };
}

/** `url` is the transition's own: `/news/@workflow/publish`. */
export function transitionWorkflow(url: string, includeChildren = false, comment?: string): RequestAction {
  return {
    type: TRANSITION_WORKFLOW,
    request: { op: 'post', path: url, data: { include_children: includeChildren, comment } },
  };
}
