import type { Content } from '../../api/types';
import { storeUploads, type Uploads } from '../fields/uploads';
import { runHooks } from '../hooks';
import { encodePath } from '../http/address';
import { notFound } from '../http/errors';
import { textOrNone } from '../http/params';
import { Reply } from '../http/reply';
import { recycleItem } from '../recycle-bin/recycle';
import { typeOf } from '../schema/types';
import { demand } from '../security/access';
import { AUDIENCE_TABLES } from '../security/audience';
import { CORE_SETTINGS } from '../settings/defaults';
import { SETTINGS_TABLE } from '../settings/registry';
import { META_TABLE } from '../store/meta';
import type { Call, Endpoint, Feature } from '../types';
import { addContent } from './add';
import { urlOf } from './address';
import { editContent } from './edit';
import { itemByUid, parentOf } from './items';
import { PASTE_ENDPOINTS } from './paste';
import { revisionOf } from './revision';
import { serializeItem } from './serialize';
import { CONTENT_TABLES } from './tables';

const add: Endpoint<Uploads> = {
  method: 'POST',
  name: '',
  permission: 'Add portal content',
  on: 'folder',
  prepare: (call) => storeUploads(call, call.site.types.get(textOrNone(call.body['@type']))),
  handle(call, uploads) {
    const item = addContent(call, call.item, call.body, uploads);
    return new Reply(201, serializeItem(call, item), { location: urlOf(call, item) });
  },
};

const edit: Endpoint<Uploads> = {
  method: 'PATCH',
  name: '',
  permission: 'Modify portal content',
  prepare: (call) => storeUploads(call, typeOf(call.site, call.item)),
  handle(call, uploads) {
    const item = editContent(call, uploads);
    return call.request.headers.prefer === 'return=representation' ? serializeItem(call, item) : undefined;
  },
};

function read(call: Call): Content {
  const item = serializeItem(call, call.item);
  return call.request.headers.prefer === 'revision' ? { ...item, '@revision': revisionOf(call) } : item;
}

function remove(call: Call): void {
  demand(call, 'Delete objects', parentOf(call.db, call.item));
  runHooks(call.site, 'beforeChange', call, call.item);
  recycleItem(call, call.item);
}

function resolveUid(call: Call): Reply {
  const [uid = '', ...rest] = call.segments;
  const item = itemByUid(call.db, uid);
  if (!item) throw notFound(`There is no item with the UID "${uid}".`);
  demand(call, 'View', item);
  return new Reply(302, undefined, { location: [urlOf(call, item), ...rest.map(encodePath)].join('/') });
}

export const content: Feature = {
  name: 'content',
  migrations: [[META_TABLE, SETTINGS_TABLE, CONTENT_TABLES + AUDIENCE_TABLES].join(';')],
  settings: CORE_SETTINGS,
  endpoints: [
    { method: 'GET', name: '', permission: 'View', handle: read },
    add,
    edit,
    { method: 'DELETE', name: '', permission: 'Delete objects', on: 'item', handle: remove },
    { method: 'GET', name: 'resolveuid', permission: 'Public', handle: resolveUid },
    ...PASTE_ENDPOINTS,
  ],
};
