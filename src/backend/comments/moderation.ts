import { briefOf } from '../catalog/brief';
import { urlOf } from '../content/address';
import { type Item, itemsWhere, subtree, WITHIN } from '../content/items';
import { isoTime } from '../content/time';
import { batchOf, checkBatch, pageOf } from '../http/batch';
import { badRequest, notFound } from '../http/errors';
import { queryValues } from '../http/params';
import { LIMITS } from '../limits';
import { demand } from '../security/access';
import { visibleTo } from '../security/visible';
import type { Call, Json } from '../types';
import { stateTitle } from '../workflow/definition';
import { addressedComment } from './conversation';
import { COMMENT_TYPE, describeComment } from './describe';
import { rightsOn } from './rights';
import { type Comment, saveComment, threadOf } from './store';

/** Where Plone's catalog has an item's comments. */
export const CONVERSATION = '++conversation++default';

export function asksForComments(query: URLSearchParams): boolean {
  return queryValues(query, 'portal_type').join() === COMMENT_TYPE;
}

function summaryOf(call: Call, item: Item, comment: Comment): Json {
  const subject = briefOf(call.db, item).title || item.name;
  return {
    '@id': `${urlOf(call, item)}/${CONVERSATION}/${comment.id}`,
    '@type': COMMENT_TYPE,
    title: `${comment.name}: ${subject}`,
    description: comment.text,
    review_state: comment.state,
    author_name: comment.name,
    in_response_to: subject,
    created: isoTime(comment.created),
    effective: isoTime(comment.created),
  };
}

/** `@search` for the comments on and below the addressed item, by state and text, in the order of time. */
export function searchComments(call: Call): unknown {
  const { db, query } = call;
  const states = queryValues(query, 'review_state');
  const words = (query.get('SearchableText') ?? '').toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  if (words.length > LIMITS.queryWords)
    throw badRequest(`A search can have at most ${LIMITS.queryWords} words.`);
  const matches = ({ state, name, text }: Comment): boolean =>
    (states.length === 0 || states.includes(state)) &&
    words.every((word) => `${name} ${text}`.toLowerCase().includes(word));

  const visible = visibleTo(call);
  const condition = `id IN (SELECT item FROM comments) AND ${WITHIN} AND ${visible.sql}`;
  const found = itemsWhere(db, condition, ...subtree(call.item.path), ...visible.params).flatMap((item) => {
    const rights = rightsOn(call, item);
    return threadOf(db, item)
      .filter((comment) => rights.see(comment) && matches(comment))
      .map((comment) => ({ item, rights, comment }));
  });
  const direction = /^(reverse|descending)$/.test(query.get('sort_order') ?? '') ? -1 : 1;
  found.sort((first, second) => direction * (first.comment.id - second.comment.id));

  checkBatch(pageOf(call), found.length);
  const batch = batchOf(call, found);
  const items = batch.items.map(({ item, rights, comment }) =>
    query.has('fullobjects') ? describeComment(call, item, rights, comment) : summaryOf(call, item, comment),
  );
  return { ...batch, items };
}

/** The comment of an address such as `++conversation++default/<id>/@workflow`. */
function commentUnderReview(call: Call): Comment {
  demand(call, 'Review comments', call.item);
  if (call.segments[1] !== '@workflow') throw notFound('A comment has only @workflow here. See @comments.');
  return addressedComment(call, rightsOn(call, call.item));
}

export function commentWorkflow(call: Call): Json {
  const { state } = commentUnderReview(call);
  const transitions = state === 'pending' ? [{ '@id': `${call.url}/publish`, title: 'Publish' }] : [];
  return { '@id': call.url, state: { id: state, title: stateTitle(state) }, transitions, history: [] };
}

export function publishComment(call: Call): Json {
  const comment = commentUnderReview(call);
  if (call.segments[2] !== 'publish') throw badRequest('The only transition of a comment is "publish".');
  saveComment(call.db, { ...comment, state: 'published' });
  return { action: 'publish', actor: call.user.id, review_state: 'published', time: isoTime(Date.now()) };
}
