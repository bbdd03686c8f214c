import { notFound } from '../http/errors';
import { ROLES } from '../security/permissions';
import type { Call, Endpoint, Feature, Json } from '../types';
import { addUser } from './add-user';
import { deleteUser, editUser } from './change-user';
import { addGroup, deleteGroup, editGroup, readGroups } from './groups';
import { PORTRAIT_TABLES, sendPortrait } from './portraits';
import { userSchema } from './profile';
import { readUsers, searchPrincipals } from './read-users';
import { type Commit, resetPassword } from './reset-password';
import { RESET_TABLES } from './reset-tokens';
import { MANAGE_PEOPLE } from './rules';

const OPEN = { on: 'site', permission: 'View' } as const;
const MANAGED = { on: 'site', permission: MANAGE_PEOPLE } as const;

const postToUsers: Endpoint<Commit> = {
  ...OPEN,
  method: 'POST',
  name: '@users',
  prepare(call) {
    const { segments } = call;
    if (segments.length === 0) return addUser(call);
    if (segments.length === 2 && segments[1] === 'reset-password') return resetPassword(call);
    throw notFound('Post to @users, or to @users/<name>/reset-password.');
  },
  handle: (_call, commit) => commit(),
};

function listRoles({ base }: Call): Json[] {
  return ROLES.map((id) => ({ '@id': `${base}/@roles/${id}`, '@type': 'role', id, title: id }));
}

export const people: Feature = {
  name: 'people',
  migrations: [PORTRAIT_TABLES + RESET_TABLES],
  settings: { 'plone.enable_user_pwd_choice': false },
  endpoints: [
    { ...OPEN, method: 'GET', name: '@users', handle: readUsers },
    postToUsers,
    editUser,
    { ...MANAGED, method: 'DELETE', name: '@users', handle: deleteUser },
    { ...OPEN, method: 'GET', name: '@userschema', handle: userSchema },
    { ...OPEN, method: 'GET', name: '@portrait', handle: sendPortrait },
    { ...MANAGED, method: 'GET', name: '@groups', handle: readGroups },
    { ...MANAGED, method: 'POST', name: '@groups', handle: addGroup },
    { ...MANAGED, method: 'PATCH', name: '@groups', handle: editGroup },
    { ...MANAGED, method: 'DELETE', name: '@groups', handle: deleteGroup },
    { ...MANAGED, method: 'GET', name: '@roles', handle: listRoles },
    { method: 'GET', name: '@principals', on: 'site', permission: 'Manage portal', handle: searchPrincipals },
  ],
};
