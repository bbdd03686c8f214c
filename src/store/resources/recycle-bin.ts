import type { QueryParams } from '../../api/types';
import type { RecycleBin, Restored } from '../../api/types/recycle-bin';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

const BIN = '/@recyclebin';

export function getRecycleBin(params: QueryParams): RequestAction<RecycleBin> {
  return { type: 'GET_RECYCLE_BIN', request: { op: 'get', path: BIN, params } };
}

/** Without `folder`, into the one that it was deleted from. */
export function restoreFromBin(id: string, folder?: string): RequestAction<Restored> {
  const request = { op: 'post', path: joinPath(BIN, id, 'restore'), data: { target_path: folder } } as const;
  return { type: 'RESTORE_FROM_RECYCLE_BIN', request };
}

/** Without `id`, everything. */
export function purgeFromBin(id?: string): RequestAction {
  return { type: 'PURGE_FROM_RECYCLE_BIN', request: { op: 'del', path: id ? joinPath(BIN, id) : BIN } };
}
