import { urlOf } from '../content/address';
import type { Item } from '../content/items';
import { isoTime } from '../content/time';
import { portraitUrl } from '../people/portraits';
import type { Call, Json } from '../types';
import type { Rights } from './rights';
import type { Comment } from './store';

export const COMMENT_TYPE = 'Discussion Item';

export function commentUrl(call: Call, item: Item, id: number): string {
  return `${urlOf(call, item)}/@comments/${id}`;
}

/** What is the same for every reader, and in an export. */
export function commentFacts(comment: Comment): Json {
  return {
    '@type': COMMENT_TYPE,
    comment_id: String(comment.id),
    in_reply_to: comment.parent === null ? null : String(comment.parent),
    text: { data: comment.text, 'mime-type': 'text/plain' },
    author_username: comment.author,
    author_name: comment.name,
    creation_date: isoTime(comment.created),
    modification_date: isoTime(comment.modified),
    user_notification: null,
    review_state: comment.state,
  };
}

export function describeComment(call: Call, item: Item, rights: Rights, comment: Comment): Json {
  return {
    ...commentFacts(comment),
    '@id': commentUrl(call, item, comment.id),
    '@parent': comment.parent === null ? null : commentUrl(call, item, comment.parent),
    author_image: comment.author === null ? null : portraitUrl(call, comment.author),
    is_editable: rights.edit(comment),
    is_deletable: rights.moderate,
    can_reply: rights.reply,
  };
}
