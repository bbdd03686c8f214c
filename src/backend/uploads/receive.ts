import { createReadStream } from 'node:fs';
import { addContent } from '../content/add';
import { urlOf } from '../content/address';
import { fieldsOf, type Item } from '../content/items';
import { updateItem } from '../content/update';
import { parseFields } from '../fields/parse';
import { storeFile } from '../files/store-file';
import type { StoredFile } from '../files/stored-file';
import { runHooks } from '../hooks';
import { refusal } from '../http/errors';
import { Reply } from '../http/reply';
import { typeOf } from '../schema/types';
import { demand } from '../security/access';
import type { Call } from '../types';
import { checkVersion, readSize, TUS_HEADERS } from './protocol';
import { appendPart, extendUpload, fileOf, findUpload, offsetOf, removeUpload, type Upload } from './store';

/** By upload: the request that is writing to it, and when that will be over. */
const writers = new Map<string, { call: Call; done: Promise<unknown> }>();

/** The upload that the address names, if it is this user's and they may still finish it. */
function ownUpload(call: Call): Upload {
  const upload = findUpload(call.site, call.segments[0] ?? '');
  if (upload) demand(call, upload.newType ? 'Add portal content' : 'Modify portal content', call.item);
  if (upload?.item !== call.item.id || upload.owner !== call.user.id)
    throw refusal(404, 'Not Found', 'There is no such upload. It may be complete, or have expired.');
  checkVersion(call);
  return upload;
}

export function reportOffset(call: Call): Reply {
  const upload = ownUpload(call);
  const sizes = { 'upload-length': upload.length, 'upload-offset': offsetOf(call.site, upload) };
  return new Reply(200, undefined, { ...TUS_HEADERS, ...sizes });
}

async function write(call: Call, upload: Upload, offset: number): Promise<StoredFile | undefined> {
  const { site, request } = call;
  const reached = offsetOf(site, upload);
  if (offset !== reached) throw refusal(409, 'Conflict', `This upload is at byte ${reached}, not ${offset}.`);
  await appendPart(site, upload, request);
  if (offsetOf(site, upload) < upload.length) return undefined;
  return storeFile(site, createReadStream(fileOf(site, upload.id)), upload);
}

/** Stores the request's part, and gives the whole file if that was the last. */
export function receivePart(call: Call): Promise<StoredFile | undefined> {
  const upload = ownUpload(call);
  if (call.request.headers['content-type'] !== 'application/offset+octet-stream')
    throw refusal(400, 'Bad Request', 'The Content-Type must be application/offset+octet-stream.');
  const offset = readSize(call, 'Upload-Offset');

  // A client that resumes has given up on its last connection, which may look alive from here for long.
  const previous = writers.get(upload.id);
  if (previous && !previous.call.request.complete) previous.call.request.destroy(new Error('Superseded'));
  const result = Promise.resolve(previous?.done).then(() => write(call, upload, offset));
  const done = result
    .catch(() => {})
    .then(() => {
      if (writers.get(upload.id)?.call === call) writers.delete(upload.id);
    });
  writers.set(upload.id, { call, done });
  return result;
}

function putInPlace(call: Call, { newType, field }: Upload, file: StoredFile): Item {
  const { site, db, item } = call;
  if (newType) return addContent(call, item, { '@type': newType }, { [field]: file });
  runHooks(site, 'beforeChange', call, item);
  return updateItem(
    call,
    item,
    parseFields(call, typeOf(site, item), {}, { [field]: file }, fieldsOf(db, item)),
  );
}

export function acknowledgePart(call: Call, file: StoredFile | undefined): Reply {
  const { site } = call;
  const upload = ownUpload(call);
  const headers = { ...TUS_HEADERS, 'upload-offset': offsetOf(site, upload) };
  if (!file)
    return new Reply(204, undefined, {
      ...headers,
      'upload-expires': extendUpload(site, upload.id).toUTCString(),
    });
  const location = urlOf(call, putInPlace(call, upload, file));
  removeUpload(site, upload.id);
  return new Reply(204, undefined, { ...headers, location });
}
