import type { Batch } from '../../api/types';
import type { Comment, Conversation } from '../../api/types/comments';
import { joinPath, unescaped } from '../../api/urls';
import type { Ask } from './caller';

const COMMENTS_PATH = /^(.*?)\/@comments(\/|$)/s;

/** The item whose comments a path asks for, if it asks for any. */
export function commentedItem(path: string): string | undefined {
  const item = COMMENTS_PATH.exec(unescaped(path.replace(/\?.*/s, '')))?.[1];
  return item === undefined ? undefined : encodeURI(item || '/');
}

/** Plone's catalog lists only the comments that the user may view. They are two levels below their item. */
async function viewableIds(ask: Ask, item: string): Promise<Set<string>> {
  const query = { portal_type: 'Discussion Item', 'path.depth': 2, show_inactive: 1, b_size: 100_000 };
  const { items = [] } = await ask<Batch>(joinPath(item, '@search'), query);
  return new Set(items.map((found) => found['@id'].replace(/.*\//, '')));
}

/**
 * Plone's `@comments` gives anyone the comments that wait for moderation. This leaves in an answer those that the
 * user may view, and gives nothing for a single comment that they may not. A backend that tells a comment's state
 * has seen to that itself.
 */
export async function withoutHeldComments(ask: Ask, item: string, answer: unknown): Promise<unknown> {
  const given = answer as Conversation | Comment | undefined;
  if (!given || typeof given !== 'object') return answer;
  const comments = 'comment_id' in given ? [given] : (given.items ?? []);
  if (comments.every((comment) => 'review_state' in comment)) return answer;
  const viewable = await viewableIds(ask, item);
  const shown = comments.filter(({ comment_id: id }) => viewable.has(id));
  if ('comment_id' in given) return shown[0];
  // Pages are cut before any comment is left out, so the total is what they are counted by.
  return { ...given, items: shown, items_total: given.batching ? given.items_total : shown.length };
}
