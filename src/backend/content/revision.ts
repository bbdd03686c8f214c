import { createHash } from 'node:crypto';
import type { Revision } from '../../api/types';
import { failure } from '../http/errors';
import type { Call } from '../types';
import { fieldsOf } from './items';

/** The time is part of it, so that a write which arrives twice fails even if the first was undone in between. */
export function revisionOf({ db, item }: Call): Revision {
  const state = JSON.stringify([item.uid, item.name, item.modified, fieldsOf(db, item)]);
  return { tag: `"${createHash('sha256').update(state).digest('base64url')}"`, atomic: true };
}

/** Refuses a write whose `If-Match` names another state of the item than its present one. */
export function checkRevision(call: Call): void {
  const expected = call.request.headers['if-match'];
  if (expected === undefined || expected === '*') return;
  if (!expected.split(/\s*,\s*/).includes(revisionOf(call).tag))
    throw failure(412, 'PreconditionFailed', 'The item has changed since it was read. Nothing was saved.');
}
