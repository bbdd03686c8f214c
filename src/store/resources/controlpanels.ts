import type {
  Controlpanel,
  ControlpanelSummary,
  DatabaseInformation,
  SystemInformation,
} from '../../api/types/administration';
import type { RequestAction } from '../../registry/types';

export const LIST_CONTROLPANELS = 'LIST_CONTROLPANELS';
export const GET_CONTROLPANEL = 'GET_CONTROLPANEL';
export const POST_CONTROLPANEL = 'POST_CONTROLPANEL';
export const UPDATE_CONTROLPANEL = 'UPDATE_CONTROLPANEL';
export const DELETE_CONTROLPANEL = 'DELETE_CONTROLPANEL';
export const SYSTEM_INFORMATION = 'SYSTEM_INFORMATION';
export const DATABASE_INFORMATION = 'DATABASE_INFORMATION';

export function listControlpanels(): RequestAction<ControlpanelSummary[]> {
  return { type: LIST_CONTROLPANELS, request: { op: 'get', path: '/@controlpanels' } };
}

export function getControlpanel<Panel = Controlpanel>(id: string): RequestAction<Panel> {
  return { type: GET_CONTROLPANEL, request: { op: 'get', path: `/@controlpanels/${id}` } };
}

export function postControlpanel(id: string, data: object): RequestAction<{ '@id': string }> {
  return { type: POST_CONTROLPANEL, request: { op: 'post', path: `/@controlpanels/${id}`, data } };
}

/** `url` is the panel's `@id`. */
export function updateControlpanel(url: string, data: object): RequestAction {
  return { type: UPDATE_CONTROLPANEL, request: { op: 'patch', path: url, data } };
}

export function deleteControlpanel(id: string, item: string): RequestAction {
  return { type: DELETE_CONTROLPANEL, request: { op: 'del', path: `/@controlpanels/${id}/${item}` } };
}

export function getSystemInformation(): RequestAction<SystemInformation> {
  return { type: SYSTEM_INFORMATION, request: { op: 'get', path: '/@system' } };
}

export function getDatabaseInformation(): RequestAction<DatabaseInformation> {
  return { type: DATABASE_INFORMATION, request: { op: 'get', path: '/@database' } };
}
