import { storeFile } from '../files/store-file';
import type { StoredFile } from '../files/stored-file';
import { isRecord } from '../http/params';
import type { ContentType } from '../schema/field';
import type { Call, Json } from '../types';
import { validationError } from './validation-error';

export type Uploads = Record<string, StoredFile>;

function decode(field: string, { data, encoding }: Json): Buffer {
  if (typeof data === 'string' && encoding !== 'base64') return Buffer.from(data);
  if (typeof data === 'string' && !/[^\w+/=\s-]/.test(data)) return Buffer.from(data, 'base64');
  throw validationError([{ field, message: 'The file’s data must be text in base64.' }]);
}

/** Stores the files that a request's body holds for a type's fields. */
export async function storeUploads({ site, body }: Call, type: ContentType | undefined): Promise<Uploads> {
  const uploads: Uploads = {};
  for (const [name, { kind }] of Object.entries(type?.fields ?? {})) {
    const value = body[name];
    if ((kind !== 'file' && kind !== 'image') || !isRecord(value) || !('data' in value)) continue;
    const info = { filename: value.filename, contentType: value['content-type'] };
    uploads[name] = await storeFile(site, [decode(name, value)], info);
  }
  return uploads;
}
