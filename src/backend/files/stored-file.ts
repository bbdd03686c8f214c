import type { Fields } from '../content/items';
import { isRecord } from '../http/params';

/** The value of a file or image field. No request can write a field's `$blob` itself. */
export interface StoredFile {
  $blob: string;
  filename: string;
  'content-type': string;
  size: number;
  /** Set for an image that could be read, as it is shown: after any rotation that its metadata asks for. */
  width?: number;
  height?: number;
}

export function isStoredFile(value: unknown): value is StoredFile {
  return isRecord(value) && typeof value.$blob === 'string';
}

export function filesIn(fields: Fields): Array<[string, StoredFile]> {
  return Object.entries(fields).filter((entry): entry is [string, StoredFile] => isStoredFile(entry[1]));
}
