import type { UnknownAction } from 'redux';
import type { AppLocation } from '../../registry/types';

export const LOCATION_CHANGE = '@@router/LOCATION_CHANGE';

/** The address on show. While a navigation loads, the browser's own is ahead of it. */
export interface RouterState {
  location: AppLocation;
  action: 'POP' | 'PUSH' | 'REPLACE';
}

export function locationChanged(payload: RouterState): UnknownAction {
  return { type: LOCATION_CHANGE, payload };
}

const initial: RouterState = { location: { pathname: '/', search: '', hash: '' }, action: 'POP' };

export function router(state: RouterState = initial, action: UnknownAction): RouterState {
  return action.type === LOCATION_CHANGE ? (action.payload as RouterState) : state;
}
