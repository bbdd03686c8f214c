import type { Batch } from '../../api/types';
import type { Comment, Conversation } from '../../api/types/comments';
import { joinPath } from '../../api/urls';
import type { Read } from '../../content/preloaded';
import type { State } from '../../registry/types';
import { listComments } from '../../store/resources/comments';
import { searchContent } from '../../store/resources/search';
import { pageIn } from '../../ui/paging';

export const PAGE_SIZE = 100;
export const PAGE_PARAM = 'page_comments';

export function conversationRead(path: string, search: string): Read<Conversation> {
  const start = (pageIn(search, PAGE_PARAM) - 1) * PAGE_SIZE;
  return { action: listComments(path, { b_size: PAGE_SIZE, b_start: start }), keep: (answer) => answer };
}

/** The ids of the comments that wait for approval. A conversation does not say, but the catalog does. */
export function pendingRead(path: string): Read<Batch, string[]> {
  return {
    action: searchContent(path, {
      portal_type: 'Discussion Item',
      review_state: 'pending',
      b_size: 1000,
    }),
    keep: ({ items }) => items.map((item) => item['@id'].replace(/.*\//, '')),
  };
}

/** A comment's workflow. The embedded backend serves it, and Plone's API does not. */
export function workflowPath(path: string, commentId: string): string {
  return joinPath(path, '++conversation++default', commentId, '@workflow');
}

export function selectCanModerate({ actions }: State): boolean {
  return actions.actions.user.some(({ id }) => id === 'review-comments');
}

/** How many replies deep each comment is. One whose parent is on an earlier page counts as a first reply. */
export function depthsOf(comments: Comment[]): Map<string, number> {
  const depths = new Map<string, number>();
  for (const { comment_id: id, in_reply_to: parent } of comments)
    depths.set(id, parent ? (depths.get(parent) ?? 0) + 1 : 0);
  return depths;
}
