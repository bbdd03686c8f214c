import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

export const COPY_CONTENT = 'COPY_CONTENT';
export const MOVE_CONTENT = 'MOVE_CONTENT';

export interface Pasted {
  source: string;
  target: string;
}

export function copyContent(source: string[], target: string): RequestAction<Pasted[]> {
  return { type: COPY_CONTENT, request: { op: 'post', path: joinPath(target, '@copy'), data: { source } } };
}

export function moveContent(source: string[], target: string): RequestAction<Pasted[]> {
  return { type: MOVE_CONTENT, request: { op: 'post', path: joinPath(target, '@move'), data: { source } } };
}
