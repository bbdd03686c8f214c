import { urlOf } from '../content/address';
import { refusal, tooLarge } from '../http/errors';
import { Reply } from '../http/reply';
import { LIMITS } from '../limits';
import type { ContentType } from '../schema/field';
import { accepts, typeOf } from '../schema/types';
import type { Call } from '../types';
import { checkVersion, readMetadata, readSize, TUS_HEADERS } from './protocol';
import { addUpload, extendUpload } from './store';

function typeToAdd({ site, item }: Call, metadata: Map<string, string>): ContentType {
  const isPicture = /^image\/(png|jpeg|gif|webp|avif|tiff|svg\+xml)$/.test(
    metadata.get('content-type') ?? '',
  );
  const id = metadata.get('@type') ?? (isPicture ? 'Image' : 'File');
  const type = site.types.get(id);
  if (!type || !accepts(site, item, type))
    throw refusal(403, 'Forbidden', `An item of the type "${id}" cannot be added here.`);
  return type;
}

function fileField(type: ContentType, wanted: string | undefined): string {
  const found = Object.entries(type.fields).find(
    ([name, { kind }]) => (kind === 'file' || kind === 'image') && name === (wanted ?? name),
  );
  if (!found) throw refusal(400, 'Bad Request', `The type "${type.id}" has no such field for a file.`);
  return found[0];
}

/** Checks all that it can now, so that nobody sends gigabytes only to be refused at the end. */
export function beginUpload(call: Call, purpose: 'add' | 'replace'): Reply {
  const { site, user, item } = call;
  checkVersion(call);
  const length = readSize(call, 'Upload-Length');
  if (length > LIMITS.fileBytes) throw tooLarge('A file', LIMITS.fileBytes);
  const metadata = readMetadata(call);
  const newType = purpose === 'add' ? typeToAdd(call, metadata) : undefined;
  const id = addUpload(site, {
    owner: user.id,
    item: item.id,
    newType: newType?.id,
    field: fileField(newType ?? typeOf(site, item), metadata.get('fieldname')),
    length,
    filename: metadata.get('filename'),
    contentType: metadata.get('content-type'),
  });
  return new Reply(201, undefined, {
    ...TUS_HEADERS,
    location: `${urlOf(call, item)}/@tus-upload/${id}`,
    'upload-expires': extendUpload(site, id).toUTCString(),
  });
}
