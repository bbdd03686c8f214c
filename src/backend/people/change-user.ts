import { hashPassword } from '../auth/passwords';
import { type Account, saveAccount } from '../auth/users';
import { badRequest, refusal } from '../http/errors';
import { isRecord, readText } from '../http/params';
import type { Call, Endpoint } from '../types';
import { isPassword, PASSWORD_RULE, setPassword } from './passwords';
import { setPortrait, storePortrait } from './portraits';
import { readProfile } from './profile';
import { addressedAccount } from './read-users';
import { checkRoles, forgetPrincipal, idFault, keepAManager, managesPeople, outranks } from './rules';

function editableAccount(call: Call): Account {
  if (!managesPeople(call) && call.segments[0] !== call.user.id)
    throw refusal(403, 'Forbidden', 'You can only change your own details.');
  const account = addressedAccount(call);
  if (outranks(call, account)) throw refusal(403, 'Forbidden', 'Only a Manager can change a Manager.');
  return account;
}

async function hashNewPassword(call: Call): Promise<string | undefined> {
  const { password } = call.body;
  if (!password) return undefined;
  if (!managesPeople(call)) throw refusal(403, 'Forbidden', 'Changing your password needs your current one.');
  if (!isPassword(password)) throw refusal(400, 'Invalid password', PASSWORD_RULE);
  return hashPassword(password);
}

/** The body's `roles` say which to add and which to remove. */
function changedRoles({ body: { roles = {} } }: Call, held: string[]): string[] {
  if (!isRecord(roles)) throw badRequest("Property 'roles' must map roles to true or false");
  const named = [...held, ...Object.keys(roles)];
  return checkRoles(
    named.filter((role) => !Object.hasOwn(roles, role) || roles[role]),
    held,
  );
}

function changedLogin({ db, body }: Call, { id, login }: Account): string {
  const wanted = readText(body.username, 'username', login);
  const fault = wanted === login || wanted === id ? undefined : idFault(db, wanted);
  if (fault) throw badRequest(fault);
  return wanted;
}

export const editUser: Endpoint<{ password?: string; portrait?: string }> = {
  method: 'PATCH',
  name: '@users',
  on: 'site',
  permission: 'Set own properties',
  async prepare(call) {
    editableAccount(call);
    return { password: await hashNewPassword(call), portrait: await storePortrait(call) };
  },
  handle(call, { password, portrait }) {
    const { db, body } = call;
    const before = editableAccount(call);
    const { id } = before;
    const after = { ...before, properties: readProfile(call, before.properties) };
    // As in Plone, these are passed over in one's own details, so that a form can send back all that it read.
    if (managesPeople(call)) {
      after.roles = changedRoles(call, before.roles);
      after.login = changedLogin(call, before);
    }
    if (outranks(call, after)) throw refusal(403, 'Forbidden', 'Only a Manager can give the role Manager.');
    saveAccount(db, after);
    if (after.properties.email !== before.properties.email)
      db.run('DELETE FROM reset_tokens WHERE user = ?', id);
    if (password) setPassword(call, id, password);
    if (portrait || body.portrait === null) setPortrait(db, id, portrait);
    keepAManager(db);
  },
};

export function deleteUser(call: Call): void {
  const { db } = call;
  const account = addressedAccount(call);
  if (outranks(call, account)) throw badRequest('Only a Manager can delete a Manager.');
  setPortrait(db, account.id, undefined);
  db.run('DELETE FROM users WHERE id = ?', account.id);
  keepAManager(db);
  forgetPrincipal(db, account.id);
}
