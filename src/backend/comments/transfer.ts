import { type Item, itemByUid, itemsWhere } from '../content/items';
import { parseTime } from '../content/time';
import { textOf } from '../fields/html';
import { isRecord, textOrNone } from '../http/params';
import type { Transfer } from '../types';
import { commentFacts } from './describe';
import { type Comment, saveComment, threadOf } from './store';

function plainText(text: unknown): string {
  if (!isRecord(text)) return textOrNone(text);
  return text['mime-type'] === 'text/html' ? textOf(textOrNone(text.data)) : textOrNone(text.data);
}

function readComment(item: Item, json: unknown): Comment {
  const id = isRecord(json) ? Number(json.comment_id) : NaN;
  if (!isRecord(json) || !Number.isSafeInteger(id))
    throw new Error(`A comment on ${item.path} has no valid comment_id.`);
  const created = parseTime(json.creation_date) ?? item.created;
  return {
    item: item.id,
    id,
    parent: Number(json.in_reply_to) || null,
    author: typeof json.author_username === 'string' ? json.author_username : null,
    name: textOrNone(json.author_name),
    text: plainText(json.text),
    state: json.review_state === 'pending' ? 'pending' : 'published',
    created,
    modified: parseTime(json.modification_date) ?? created,
  };
}

export const commentTransfer: Transfer = {
  file: 'discussions.json',
  read({ db }, json) {
    if (!isRecord(json)) throw new Error('It must be an object from UIDs to conversations.');
    for (const [uid, conversation] of Object.entries(json)) {
      const item = itemByUid(db, uid);
      if (!isRecord(conversation) || !Array.isArray(conversation.items))
        throw new Error(`The conversation of ${uid} has no items.`);
      if (!item) continue;
      const earlier = new Set<number | null>();
      for (const entry of conversation.items) {
        const comment = readComment(item, entry);
        // A reply to what is missing would never be shown, so it starts a thread of its own.
        const answers = earlier.has(comment.parent) && !earlier.has(comment.id);
        saveComment(db, { ...comment, parent: answers ? comment.parent : null });
        earlier.add(comment.id);
      }
    }
  },
  write: ({ db }) =>
    Object.fromEntries(
      itemsWhere(db, 'id IN (SELECT item FROM comments) ORDER BY uid').map((item) => {
        const items = threadOf(db, item).map(commentFacts);
        return [item.uid, { items, items_total: items.length }];
      }),
    ),
};
