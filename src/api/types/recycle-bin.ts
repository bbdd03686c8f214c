import type { Batch } from './content';

/** An item that was deleted along with its folder. */
export interface RecycledItem {
  '@type': string;
  id: string;
  title: string;
  /** Where it was, from Zope's root: `/Plone/news/fair`. */
  path: string;
  language: string;
  review_state: string;
  restore_id: string;
  children_count?: number;
}

/** One deletion. The optional keys are the embedded backend's additions to Plone's API. */
export interface RecycleEntry extends Omit<RecycledItem, 'restore_id' | 'children_count'> {
  '@id': string;
  recycle_id: string;
  parent_path: string;
  deletion_date: string;
  deleted_by: string;
  has_children: boolean;
  /** `purge` is there for those who may. */
  actions: { restore: string; purge?: string };
  UID?: string;
  deleted_by_name?: string;
  /** When it leaves the bin. */
  expires?: string;
  /** The folder that it would go back into. Null while that is deleted too. */
  parent?: { '@id': string } | null;
}

export interface RecycleBin extends Batch<RecycleEntry> {
  retention_days?: number;
}

export interface Restored {
  status: 'success';
  message: string;
  restored_item: { '@id': string; '@type': string; id: string; title: string };
}
