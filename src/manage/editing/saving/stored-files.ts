import type { FileField } from '../../../api/types';
import { toHref } from '../../../api/urls';
import { type EncodedFile, encodeFile } from '../../../forms/files';
import type { FormValues } from '../../../forms/types';
import { isStoredFile } from '../../../forms/values';
import { SaveError } from './types';

async function download({
  download: address,
  filename,
  'content-type': type,
}: FileField): Promise<EncodedFile> {
  const response = await fetch(toHref(address)).catch(() => undefined);
  if (!response?.ok) throw new SaveError('file');
  return encodeFile(new File([await response.blob()], filename, { type }));
}

/** The fields, with each file of another item replaced by its content: a description is no file for a new item. */
export async function withOwnFiles(fields: FormValues): Promise<FormValues> {
  const entries = Object.entries(fields).map(async ([name, value]) => [
    name,
    isStoredFile(value) ? await download(value) : value,
  ]);
  return Object.fromEntries(await Promise.all(entries)) as FormValues;
}
