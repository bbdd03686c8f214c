import { Reply } from '../http/reply';
import type { Feature } from '../types';
import { beginUpload } from './begin';
import { TUS_OPTIONS } from './protocol';
import { acknowledgePart, receivePart, reportOffset } from './receive';
import { UPLOAD_TABLES } from './store';

const name = '@tus-upload';
const ADDING = { name, permission: 'Add portal content', on: 'folder' } as const;

/** Resumable uploads by the TUS protocol, version 1.0.0. */
export const uploads: Feature = {
  name: 'uploads',
  migrations: [UPLOAD_TABLES],
  endpoints: [
    { ...ADDING, method: 'OPTIONS', handle: () => new Reply(204, undefined, TUS_OPTIONS) },
    { ...ADDING, method: 'POST', handle: (call) => beginUpload(call, 'add') },
    {
      method: 'POST',
      name: '@tus-replace',
      permission: 'Modify portal content',
      on: 'item',
      handle: (call) => beginUpload(call, 'replace'),
    },
    // These two check what the upload's purpose needs.
    { method: 'HEAD', name, permission: 'View', handle: reportOffset },
    {
      method: 'PATCH',
      name,
      permission: 'View',
      rawBody: true,
      prepare: receivePart,
      handle: acknowledgePart,
    },
  ],
};
