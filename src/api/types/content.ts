/** One stored block. Every key but `@type` belongs to the block's own format. */
export interface BlockData {
  '@type': string;
  variation?: string;
  styles?: Record<string, unknown>;
  [key: string]: unknown;
}

/** Anything that holds blocks: a page, a grid, a panel of an accordion. */
export interface BlocksContainer {
  blocks?: Record<string, BlockData>;
  blocks_layout?: { items?: string[] };
}

export interface ImageScale {
  download: string;
  width: number;
  height: number;
}

export interface FileField {
  download: string;
  filename: string;
  size: number;
  'content-type': string;
}

export interface ImageField extends FileField, ImageScale {
  scales?: Record<string, ImageScale>;
  /** Set when the image belongs to another item than the summary that carries it. */
  base_path?: string;
}

export interface RichText {
  data: string;
  'content-type': string;
  encoding: string;
}

export interface Term {
  token: string;
  title: string;
}

/** An item as searches and folder listings describe it. */
export interface Summary {
  '@id': string;
  '@type': string;
  title: string;
  description?: string;
  review_state?: string | null;
  type_title?: string;
  UID?: string;
  image_field?: string | null;
  image_scales?: Record<string, ImageField[]> | null;
  [field: string]: unknown;
}

export interface Batching {
  '@id': string;
  first: string;
  last: string;
  prev?: string;
  next?: string;
}

export interface Batch<Item = Summary> {
  '@id': string;
  items: Item[];
  items_total: number;
  batching?: Batching;
}

export interface LockInfo {
  locked: boolean;
  stealable: boolean;
  token?: string;
  creator?: string;
  creator_name?: string;
  created?: string;
  time?: number;
  timeout?: number;
}

/** The state of an item at the time of a read. A write that sends `tag` as `If-Match` is refused once that has changed. */
export interface Revision {
  tag: string;
  /** Whether the backend compares and writes in one step. If not, a rare race can still get between the two. */
  atomic: boolean;
}

export interface Content extends Summary, BlocksContainer {
  /** Only in the answer to a read with `Prefer: revision`. */
  '@revision'?: Revision;
  '@components'?: Record<string, unknown>;
  id?: string;
  layout?: string;
  language?: Term | string | null;
  is_folderish?: boolean;
  items?: Summary[];
  items_total?: number;
  batching?: Batching;
  parent?: Partial<Summary>;
  created?: string;
  modified?: string;
  effective?: string | null;
  expires?: string | null;
  subjects?: string[];
  relatedItems?: Summary[];
  lock?: LockInfo;
  text?: RichText | null;
  image?: ImageField | null;
  file?: FileField | null;
  remoteUrl?: string;
}
