import type { Content } from '../../api/types';
import type { HistoryEntry } from '../../api/types/management';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

export const GET_HISTORY = 'GET_HISTORY';
export const GET_VERSION = 'GET_VERSION';
export const REVERT_HISTORY = 'REVERT_HISTORY';

export function getHistory(url: string): RequestAction<HistoryEntry[]> {
  return { type: GET_HISTORY, request: { op: 'get', path: joinPath(url, '@history') } };
}

export function getVersion(url: string, version: number | string): RequestAction<Content> {
  return {
    type: GET_VERSION,
    request: { op: 'get', path: joinPath(url, '@history', encodeURIComponent(version)) },
  };
}

export function revertHistory(url: string, version: number): RequestAction {
  return {
    type: REVERT_HISTORY,
    request: { op: 'patch', path: joinPath(url, '@history'), data: { version } },
  };
}
