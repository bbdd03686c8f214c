import { createHash } from 'node:crypto';
import type { Content, Revision } from '../../api/types';

// Plone has no conditional writes, and its `modified` counts whole seconds and is missing on the site root.
// So this server makes the tag, from what the item holds.

/** Keys that change without anyone having edited the item. */
const SURROUNDINGS =
  /^(@components|lock|items|items_total|batching|parent|next_item|previous_item|working_copy|review_state)$/;

const TAG = /^"portico\.([\w-]+)\.([\w-]+)\.[\w-]+(\.versioned)?"$/;

const digest = (value: unknown): string =>
  createHash('sha256')
    .update(JSON.stringify([value]))
    .digest('base64url')
    .slice(0, 22);

export function revisionOf(item: Content): Revision {
  const fields = Object.entries(item).filter(([name]) => !SURROUNDINGS.test(name));
  const parts = [item.UID, item.modified, fields].map(digest);
  if (item.versioning_enabled === true) parts.push('versioned');
  return { tag: `"portico.${parts.join('.')}"`, atomic: false };
}

export interface TaggedItem {
  key: string;
  isVersioned: boolean;
}

/** What a tag that this server made says about its item. Undefined for any other tag. */
export function itemOf(tag: string): TaggedItem | undefined {
  const [, key, , versioned] = TAG.exec(tag) ?? [];
  return key ? { key, isVersioned: !!versioned } : undefined;
}

/** The item as it is now, if that is still the state that `tag` names. */
export async function readIfUnchanged(
  tag: string,
  read: () => Promise<Content>,
): Promise<Content | undefined> {
  const item = await read();
  const now = revisionOf(item).tag;
  if (now === tag) return item;
  const [, key, time] = TAG.exec(tag) ?? [];
  if (!now.startsWith(`"portico.${key}.${time}.`)) return undefined;
  // An add-on may put something new into every answer, such as a captcha. Then only the time can be compared.
  const again = revisionOf(await read()).tag;
  return again !== now && again.startsWith(`"portico.${key}.${time}.`) ? item : undefined;
}
