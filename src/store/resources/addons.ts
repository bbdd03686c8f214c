import type { BackendAddon } from '../../api/types/administration';
import type { RequestAction } from '../../registry/types';

export const LIST_ADDONS = 'LIST_ADDONS';
export const INSTALL_ADDON = 'INSTALL_ADDON';
export const UNINSTALL_ADDON = 'UNINSTALL_ADDON';
export const UPGRADE_ADDON = 'UPGRADE_ADDON';

export function listAddons(): RequestAction<{ items: BackendAddon[] }> {
  return { type: LIST_ADDONS, request: { op: 'get', path: '/@addons' } };
}

export function installAddon(id: string): RequestAction {
  return {
    type: INSTALL_ADDON,
    request: { op: 'post', path: `/@addons/${encodeURIComponent(id)}/install`, timeout: 0 },
  };
}

export function uninstallAddon(id: string): RequestAction {
  return {
    type: UNINSTALL_ADDON,
    request: { op: 'post', path: `/@addons/${encodeURIComponent(id)}/uninstall`, timeout: 0 },
  };
}

export function upgradeAddon(id: string): RequestAction {
  return {
    type: UPGRADE_ADDON,
    request: { op: 'post', path: `/@addons/${encodeURIComponent(id)}/upgrade`, timeout: 0 },
  };
}
