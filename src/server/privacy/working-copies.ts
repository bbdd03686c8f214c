import { joinPath } from '../../api/urls';
import { HttpError } from '../errors';
import type { Ask } from './caller';

const PUBLISHING = /^(.*?)\/(?:@|%40)workflow\/publish/s;

/** Plone would publish a working copy as a page of its own, draft text and all. `path` is that of a POST to the API. */
export async function refusePublishingCopy(ask: Ask, path: string): Promise<void> {
  const item = PUBLISHING.exec(path)?.[1];
  if (!item) return;
  // A backend without working copies has no such endpoint.
  const answer = await ask<{ working_copy_of?: unknown }>(joinPath(item, '@workingcopy')).catch(
    () => undefined,
  );
  if (answer?.working_copy_of)
    throw new HttpError(400, 'A working copy cannot be published. Check it in instead.');
}
