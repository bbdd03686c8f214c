import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

export const CREATE_WORKING_COPY = 'CREATE_WORKING_COPY';
export const APPLY_WORKING_COPY = 'APPLY_WORKING_COPY';
export const REMOVE_WORKING_COPY = 'REMOVE_WORKING_COPY';

export function createWorkingCopy(url: string): RequestAction<{ '@id': string }> {
  return { type: CREATE_WORKING_COPY, request: { op: 'post', path: joinPath(url, '@workingcopy') } };
}

export function applyWorkingCopy(url: string): RequestAction {
  return { type: APPLY_WORKING_COPY, request: { op: 'patch', path: joinPath(url, '@workingcopy') } };
}

export function removeWorkingCopy(url: string): RequestAction {
  return { type: REMOVE_WORKING_COPY, request: { op: 'del', path: joinPath(url, '@workingcopy') } };
}
