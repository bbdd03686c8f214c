import type { Item } from '../content/items';
import { can } from '../security/access';
import { getSetting } from '../settings/registry';
import type { Actor } from '../types';
import type { Comment } from './store';

const PREFIX = 'plone.app.discussion.interfaces.IDiscussionSettings';

export const DISCUSSION_RECORDS = {
  globally_enabled: `${PREFIX}.globally_enabled`,
  anonymous_comments: `${PREFIX}.anonymous_comments`,
  moderation_enabled: `${PREFIX}.moderation_enabled`,
  edit_comment_enabled: `${PREFIX}.edit_comment_enabled`,
};

export function isEnabled({ site }: Actor, name: keyof typeof DISCUSSION_RECORDS): boolean {
  return getSetting(site, DISCUSSION_RECORDS[name]);
}

export function takesComments(actor: Actor, item: Item): boolean {
  const sql = "SELECT fields ->> 'allow_discussion' FROM documents WHERE item = ?";
  return isEnabled(actor, 'globally_enabled') && actor.db.value(sql, item.id) === 1;
}

/** What one user can do in one item's conversation. */
export interface Rights {
  reply: boolean;
  moderate: boolean;
  see(comment: Comment): boolean;
  edit(comment: Comment): boolean;
}

export function rightsOn(actor: Actor, item: Item): Rights {
  const moderate = can(actor, 'Review comments', item);
  const editing = isEnabled(actor, 'edit_comment_enabled');
  const wrote = ({ author }: Comment): boolean => author !== null && author === actor.user.id;
  return {
    reply:
      takesComments(actor, item) &&
      (can(actor, 'Reply to item', item) || isEnabled(actor, 'anonymous_comments')),
    moderate,
    see: (comment) => comment.state === 'published' || moderate || wrote(comment),
    edit: (comment) => editing && (moderate || wrote(comment)),
  };
}
