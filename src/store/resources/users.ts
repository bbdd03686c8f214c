import type { JsonSchema } from '../../api/types';
import type { Role, User, UserList } from '../../api/types/people';
import type { RequestAction } from '../../registry/types';

export const LIST_USERS = 'LIST_USERS';
export const GET_USER = 'GET_USER';
export const CREATE_USER = 'CREATE_USER';
export const UPDATE_USER = 'UPDATE_USER';
export const DELETE_USER = 'DELETE_USER';
export const UPDATE_PASSWORD = 'UPDATE_PASSWORD';
export const RESET_PASSWORD = 'RESET_PASSWORD';
export const INITIAL_PASSWORD = 'INITIAL_PASSWORD';
export const GET_USERSCHEMA = 'GET_USERSCHEMA';
export const LIST_ROLES = 'LIST_ROLES';

/** Plone gives each user's groups as a batch, of 25 by default. */
const ALL_GROUPS = { b_size: 10_000 };

const userPath = (id: string): string => `/@users/${encodeURIComponent(id)}`;

export function listUsers({
  search,
  limit,
}: { search?: string; limit?: number } = {}): RequestAction<UserList> {
  return {
    type: LIST_USERS,
    request: {
      op: 'get',
      path: '/@users',
      params: { search: search || undefined, limit, ...((search || limit) && ALL_GROUPS) },
    },
  };
}

export function getUser(id: string): RequestAction<User> {
  return { type: GET_USER, request: { op: 'get', path: userPath(id), params: ALL_GROUPS } };
}

export function createUser(user: object, sendPasswordReset?: boolean): RequestAction<User> {
  return {
    type: CREATE_USER,
    request: {
      op: 'post',
      path: '/@users',
      data: { ...user, ...(sendPasswordReset && { sendPasswordReset }) },
    },
  };
}

export function updateUser(id: string, changes: object): RequestAction {
  return { type: UPDATE_USER, request: { op: 'patch', path: userPath(id), data: changes } };
}

export function deleteUser(id: string): RequestAction {
  return { type: DELETE_USER, request: { op: 'del', path: userPath(id) } };
}

export function updatePassword(id: string, oldPassword: string, newPassword: string): RequestAction {
  return {
    type: UPDATE_PASSWORD,
    request: {
      op: 'post',
      path: `${userPath(id)}/reset-password`,
      data: { old_password: oldPassword, new_password: newPassword },
    },
  };
}

/** Has the backend mail a link with which to choose a password. */
export function resetPassword(id: string): RequestAction {
  return { type: RESET_PASSWORD, request: { op: 'post', path: `${userPath(id)}/reset-password`, data: {} } };
}

/** Sets a password with the token from that link. */
export function setInitialPassword(id: string, token: string, newPassword: string): RequestAction {
  return {
    type: INITIAL_PASSWORD,
    request: {
      op: 'post',
      path: `${userPath(id)}/reset-password`,
      data: { reset_token: token, new_password: newPassword },
    },
  };
}

export function getUserSchema(): RequestAction<JsonSchema> {
  return { type: GET_USERSCHEMA, request: { op: 'get', path: '/@userschema' } };
}

export function listRoles(): RequestAction<Role[]> {
  return { type: LIST_ROLES, request: { op: 'get', path: '/@roles' } };
}
