import { fieldsOf } from '../content/items';
import { BLOB_TABLES } from '../store/blob-refs';
import type { Endpoint, Feature } from '../types';
import { getCalendar } from './calendar';
import { FILE_VIEWS } from './views';

export const files: Feature = {
  name: 'files',
  migrations: [BLOB_TABLES],
  endpoints: [
    ...Object.entries(FILE_VIEWS).map(([name, send]): Endpoint => ({
      method: 'GET',
      name,
      permission: 'View',
      handle: (call) => send(call, fieldsOf(call.db, call.item)),
    })),
    { method: 'GET', name: 'ics_view', permission: 'View', handle: getCalendar },
  ],
};
