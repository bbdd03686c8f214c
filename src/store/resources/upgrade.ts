import type { UpgradeInformation } from '../../api/types/administration';
import type { RequestAction } from '../../registry/types';

export const GET_UPGRADE = 'GET_UPGRADE';
export const POST_UPGRADE = 'POST_UPGRADE';

export function getUpgradeInformation(): RequestAction<UpgradeInformation> {
  return { type: GET_UPGRADE, request: { op: 'get', path: '/@upgrade' } };
}

export function runUpgrade(dryRun: boolean): RequestAction<{ report: string }> {
  return {
    type: POST_UPGRADE,
    request: { op: 'post', path: '/@upgrade', data: { dry_run: dryRun }, timeout: 0 },
  };
}
