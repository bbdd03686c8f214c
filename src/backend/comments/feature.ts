import { can } from '../security/access';
import type { Feature } from '../types';
import { addComment, deleteComment, editComment, readComments } from './conversation';
import { asksForComments, commentWorkflow, CONVERSATION, publishComment, searchComments } from './moderation';
import { DISCUSSION_RECORDS, isEnabled, takesComments } from './rights';
import { COMMENT_TABLES } from './store';
import { commentTransfer } from './transfer';

/** Each endpoint needs the item to be visible, and checks the rest against the conversation. */
const permission = 'View';

export const comments: Feature = {
  name: 'comments',
  migrations: [COMMENT_TABLES],
  settings: Object.fromEntries(
    Object.entries(DISCUSSION_RECORDS).map(([name, record]) => [record, name === 'globally_enabled']),
  ),
  endpoints: [
    { method: 'GET', name: '@comments', permission, handle: readComments },
    { method: 'POST', name: '@comments', permission, handle: addComment },
    { method: 'PATCH', name: '@comments', permission, handle: editComment },
    { method: 'DELETE', name: '@comments', permission, handle: deleteComment },
    { method: 'GET', name: '@search', permission, when: asksForComments, handle: searchComments },
    { method: 'GET', name: CONVERSATION, permission, handle: commentWorkflow },
    { method: 'POST', name: CONVERSATION, permission, handle: publishComment },
  ],
  describe: (call, item) => ({ allow_discussion: takesComments(call, item) }),
  actions(call, item) {
    if (!can(call, 'Review comments', item) || !isEnabled(call, 'globally_enabled')) return {};
    return {
      user: [
        {
          id: 'review-comments',
          title: 'Moderate comments',
          icon: '',
          url: `${call.base}/@@moderate-comments`,
        },
      ],
    };
  },
  transfer: commentTransfer,
};
