import type { ApiClient, SiteInfo } from '../../api/types';
import type { RequestAction } from '../../registry/types';
import { requestReducer } from '../request-state';

export const GET_SITE = 'GET_SITE';

export function getSite(): RequestAction<SiteInfo> {
  return { type: GET_SITE, request: { op: 'get', path: '/@site' } };
}

/** Before 9.12, plone.restapi does not say whether a site is multilingual. Before 9.6, it gives no time zone. */
export async function withAllSettings(answer: SiteInfo, api: ApiClient): Promise<SiteInfo> {
  const isOlder = answer?.features?.multilingual === undefined && answer?.['plone.allowed_sizes'];
  return isOlder ? (await import('../../api/older-site')).completeSite(answer, api) : answer;
}

export const site = requestReducer(GET_SITE, {
  empty: { data: {} as SiteInfo },
  read: (data: SiteInfo) => ({ data }),
});
