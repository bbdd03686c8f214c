import type { LinkCheck } from '../../api/types/management';
import type { RequestAction } from '../../registry/types';

export const LINK_INTEGRITY_CHECK = 'LINK_INTEGRITY_CHECK';

/** What would break if these items were deleted. */
export function linkIntegrityCheck(uids: string[]): RequestAction<LinkCheck[]> {
  return { type: LINK_INTEGRITY_CHECK, request: { op: 'get', path: '/@linkintegrity', params: { uids } } };
}
