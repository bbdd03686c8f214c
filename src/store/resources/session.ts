import type { UnknownAction } from 'redux';
import { readClaims, type TokenClaims } from '../../api/token';
import type { RequestAction, State } from '../../registry/types';
import { IDLE, type RequestState, requestStateAfter } from '../request-state';

export const LOGIN = 'LOGIN';
export const LOGIN_RENEW = 'LOGIN_RENEW';
export const LOGOUT = 'LOGOUT';
export const SET_SESSION = 'SET_SESSION';

type Answer = { token: string };

export interface UserSession {
  /** The JWT without its signature, unless `settings.readableToken` is on. Null for a visitor. */
  token: string | null;
  login: RequestState;
}

export function login(name: string, password: string): RequestAction<Answer> {
  return { type: LOGIN, request: { op: 'post', path: '/@login', data: { login: name, password } } };
}

export function loginRenew(): RequestAction<Answer> {
  return { type: LOGIN_RENEW, request: { op: 'post', path: '/@login-renew' } };
}

export function logout(): RequestAction {
  return { type: LOGOUT, request: { op: 'post', path: '/@logout' } };
}

/** Records a session that began or ended elsewhere: in another tab, or by running out. */
export function setSession(token: string | null): UnknownAction {
  return { type: SET_SESSION, token };
}

export function selectUser(state: State): TokenClaims | null {
  return readClaims(state.userSession.token);
}

/** Whether the backend treats a supposed user as a visitor. Plone does that to a bad token, and says nothing. */
export function isSessionRejected({ userSession, actions, content }: State): boolean {
  if (!userSession.token) return false;
  if (actions.loaded) return actions.actions.user.some(({ id }) => id === 'login');
  return content.get.error?.status === 401;
}

export function userSession(
  state: UserSession = { token: null, login: IDLE },
  action: UnknownAction,
): UserSession {
  const attempt = requestStateAfter(LOGIN, action);
  if (attempt)
    return { token: attempt.loaded ? (action.result as Answer).token : state.token, login: attempt };
  switch (action.type) {
    case `${LOGIN_RENEW}_SUCCESS`:
      return { ...state, token: (action.result as Answer).token };
    case `${LOGOUT}_SUCCESS`:
      return { token: null, login: IDLE };
    case SET_SESSION:
      return { ...state, token: action.token as string | null };
    default:
      return state;
  }
}
