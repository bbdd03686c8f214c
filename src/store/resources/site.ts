import type { SiteInfo } from '../../api/types';
import type { RequestAction } from '../../registry/types';
import { requestReducer } from '../request-state';

export const GET_SITE = 'GET_SITE';

export function getSite(): RequestAction<SiteInfo> {
  return { type: GET_SITE, request: { op: 'get', path: '/@site' } };
}

export const site = requestReducer(GET_SITE, {
  empty: { data: {} as SiteInfo },
  read: (data: SiteInfo) => ({ data }),
});
