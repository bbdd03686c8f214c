import type { Item } from '../content/items';
import type { StoredFile } from '../files/stored-file';
import type { Database } from '../store/database';

/** The fields that listings need, kept apart so that they never load whole pages. */
export interface Brief {
  title?: string;
  description?: string;
  nav_title?: string;
  head_title?: string;
  subjects?: string[];
  creators?: string[];
  effective?: string;
  expires?: string;
  start?: string;
  end?: string;
  remoteUrl?: string;
  exclude_from_nav?: boolean;
  nextPreviousEnabled?: boolean;
  file?: StoredFile;
  image?: StoredFile;
  preview_image?: StoredFile;
  preview_image_link?: string;
  block_types?: Record<string, number>;
  [field: string]: unknown;
}

export const BRIEF_FIELDS = [
  ...['title', 'description', 'nav_title', 'head_title', 'subjects', 'creators', 'effective', 'expires'],
  ...['start', 'end', 'whole_day', 'open_end', 'recurrence', 'location', 'sync_uid', 'remoteUrl'],
  ...['exclude_from_nav', 'nextPreviousEnabled', 'file', 'image', 'preview_image', 'preview_image_link'],
];

export function briefOf(db: Database, item: Item): Brief {
  return JSON.parse(db.value<string>('SELECT brief FROM briefs WHERE item = ?', item.id) ?? '{}') as Brief;
}
