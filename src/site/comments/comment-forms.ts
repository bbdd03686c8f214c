import type { ApiFailure, ApiRequest, ApiResponse } from '../../api/types';
import type { Comment } from '../../api/types/comments';
import { joinPath } from '../../api/urls';
import type { Dispatch } from '../../registry/types';
import { addComment, updateComment } from '../../store/resources/comments';
import type { PlainForm } from '../plain-forms/plain-form';

/** The outcome of a comment that waits for a moderator. */
export const HELD = 'held';

/** Names the comment whose reply form is open, for browsers without JavaScript. */
export const REPLY_PARAM = 'reply_to';

/** For a held comment, Plone names the address that was posted to. The embedded backend names its own, but shows it to no visitor. */
async function outcomeOf(dispatch: Dispatch, path: string, id?: string): Promise<string> {
  if (!id) return HELD;
  // The id makes the address of the page that follows a new one, which no cache holds.
  return dispatch<Comment>({
    type: 'READ',
    request: { op: 'get', path: joinPath(path, '@comments', id) },
  }).then(
    (comment) => (comment.review_state === 'pending' ? HELD : id),
    (error: ApiFailure) => (error.status === 404 ? HELD : id),
  );
}

/** A new comment on the item at `path`, or a reply to one of its comments. */
export function commentForm(path: string, replyTo?: string): PlainForm {
  return {
    name: replyTo ? `reply_${replyTo}` : 'comment',
    anchor: replyTo ? `comment-${replyTo}` : 'add-comment',
    async send({ text = '', author_name: name, author_email: email }, { dispatch }) {
      const author = { ...(name && { author_name: name }), ...(email && { author_email: email }) };
      const { type, request } = addComment(path, text, replyTo, author);
      const { headers } = await dispatch<ApiResponse>({
        type,
        request: { ...(request as ApiRequest), fullResponse: true },
      });
      const id = /\/@comments\/(\d+)$/.exec(headers.location ?? '')?.[1];
      return outcomeOf(dispatch, path, id === replyTo ? undefined : id);
    },
  };
}

export function editForm(comment: Comment): PlainForm {
  return {
    name: 'edit_comment',
    async send({ text = '' }, { dispatch }) {
      await dispatch(updateComment(comment['@id'], text));
    },
  };
}
