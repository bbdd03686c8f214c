import { batchOf } from '../http/batch';
import { badRequest, notFound, unauthorized } from '../http/errors';
import { readText } from '../http/params';
import { rateLimit } from '../http/rate-limit';
import { Reply } from '../http/reply';
import { LIMITS } from '../limits';
import { displayName } from '../people/directory';
import { demand } from '../security/access';
import type { Call, Json } from '../types';
import { commentUrl, describeComment } from './describe';
import { isEnabled, type Rights, rightsOn } from './rights';
import { type Comment, findComment, nextCommentId, removeComment, saveComment, threadOf } from './store';

const NAME_LENGTH = 200;

const limitComments = rateLimit(LIMITS.commentRate, 'comments');

export function addressedComment({ db, item, segments: [id = ''] }: Call, rights: Rights): Comment {
  const comment = findComment(db, item, id);
  if (!comment || !rights.see(comment)) throw notFound(`There is no comment "${id}" here.`);
  return comment;
}

function readLimited({ body }: Call, name: string, limit: number): string {
  const text = readText(body[name], name).trim();
  if (text === '' || text.length > limit)
    throw badRequest(`Property '${name}' must have 1 to ${limit} characters`);
  return text;
}

/** An edit goes through moderation too, or a harmless comment could be turned into any other. */
function stateFor(call: Call, rights: Rights): Comment['state'] {
  return isEnabled(call, 'moderation_enabled') && !rights.moderate ? 'pending' : 'published';
}

function store(call: Call, comment: Comment): Reply {
  saveComment(call.db, comment);
  return new Reply(204, undefined, { location: commentUrl(call, call.item, comment.id) });
}

export function readComments(call: Call): Json {
  const { db, item, segments } = call;
  const rights = rightsOn(call, item);
  const describe = (comment: Comment): Json => describeComment(call, item, rights, comment);
  if (segments.length > 0) return describe(addressedComment(call, rights));
  const batch = batchOf(call, threadOf(db, item).filter(rights.see));
  return {
    ...batch,
    items: batch.items.map(describe),
    permissions: { view_comments: true, can_reply: rights.reply },
  };
}

export function addComment(call: Call): Reply {
  const { db, user, item, segments } = call;
  const rights = rightsOn(call, item);
  if (!rights.reply) throw unauthorized('This item takes no comments, or only from those who are logged in.');
  const comment: Comment = {
    item: item.id,
    id: nextCommentId(db, item),
    parent: segments.length > 0 ? addressedComment(call, rights).id : null,
    author: user.id,
    name: user.id === null ? readLimited(call, 'author_name', NAME_LENGTH) : displayName(db, user.id),
    text: readLimited(call, 'text', LIMITS.messageLength),
    state: stateFor(call, rights),
    created: Date.now(),
    modified: Date.now(),
  };
  if (!rights.moderate) limitComments(call);
  return store(call, comment);
}

export function editComment(call: Call): Reply {
  const rights = rightsOn(call, call.item);
  const comment = addressedComment(call, rights);
  if (!rights.edit(comment)) throw unauthorized('You cannot edit this comment.');
  return store(call, {
    ...comment,
    text: readLimited(call, 'text', LIMITS.messageLength),
    state: comment.state === 'pending' ? 'pending' : stateFor(call, rights),
    modified: Date.now(),
  });
}

export function deleteComment(call: Call): void {
  demand(call, 'Delete comments', call.item);
  removeComment(call.db, call.item, addressedComment(call, rightsOn(call, call.item)));
}
