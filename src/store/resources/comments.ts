import type { QueryParams } from '../../api/types';
import type { Conversation } from '../../api/types/comments';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

export const LIST_COMMENTS = 'LIST_COMMENTS';
export const ADD_COMMENT = 'ADD_COMMENT';
export const UPDATE_COMMENT = 'UPDATE_COMMENT';
export const DELETE_COMMENT = 'DELETE_COMMENT';

export function listComments(url: string, params?: QueryParams): RequestAction<Conversation> {
  return { type: LIST_COMMENTS, request: { op: 'get', path: joinPath(url, '@comments'), params } };
}

/** `author` holds `author_name` and `author_email`, for a visitor who is not logged in. */
export function addComment(
  url: string,
  text: string,
  replyTo?: string | null,
  author: Record<string, string> = {},
): RequestAction {
  const path = joinPath(url, '@comments', ...(replyTo ? [replyTo] : []));
  return { type: ADD_COMMENT, request: { op: 'post', path, data: { ...author, text } } };
}

/** `id` is the comment's `@id`. */
export function updateComment(id: string, text: string): RequestAction {
  return { type: UPDATE_COMMENT, request: { op: 'patch', path: id, data: { text } } };
}

export function deleteComment(id: string): RequestAction {
  return { type: DELETE_COMMENT, request: { op: 'del', path: id } };
}
