import { hashPassword } from '../auth/passwords';
import { saveAccount } from '../auth/users';
import { failure, HttpError } from '../http/errors';
import { readList, readText } from '../http/params';
import { rateLimit } from '../http/rate-limit';
import { Reply } from '../http/reply';
import { LIMITS } from '../limits';
import { isAddress } from '../mail/send';
import { getSetting } from '../settings/registry';
import type { Call } from '../types';
import { userUrl } from './directory';
import { isPassword, PASSWORD_RULE } from './passwords';
import { readProfile } from './profile';
import { addressedAccount, describeUser } from './read-users';
import type { Commit } from './reset-password';
import { mailResetLink, saveResetToken } from './reset-tokens';
import { checkRoles, forgetPrincipal, idFault, managesPeople, outranks } from './rules';

const limitRegistrations = rateLimit(LIMITS.registrationRate, 'registrations');

function passwordFault(call: Call): string | undefined {
  const { password, sendPasswordReset } = call.body;
  const manager = managesPeople(call);
  const byMail = manager
    ? Boolean(sendPasswordReset)
    : !getSetting(call.site, 'plone.enable_user_pwd_choice');
  if (byMail) return password ? 'The password is chosen through a link that is sent by mail.' : undefined;
  return isPassword(password) ? undefined : PASSWORD_RULE;
}

/** Lists every field that is wrong, from which a form can also learn which ones this site asks for. */
function checkFields(call: Call): void {
  const { db, body } = call;
  const faults = {
    email: isAddress(readText(body.email, 'email', '').trim()) ? undefined : 'This must be an email address.',
    username: idFault(db, readText(body.username, 'username', '')),
    password: passwordFault(call),
    roles: body.roles === undefined || managesPeople(call) ? undefined : 'You cannot choose your own roles.',
  };
  const errors = Object.entries(faults).flatMap(([field, message]) => (message ? [{ field, message }] : []));
  if (errors.length === 0) return;
  const message = errors.map((error) => `${error.field}: ${error.message}`).join(' ');
  throw new HttpError(400, message, { error: { type: 'WrongParameterError', message, errors } });
}

/** Adds a user for a manager, or registers a visitor. If the invitation cannot be mailed, nobody is added. */
export async function addUser(call: Call): Promise<Commit> {
  const { site, db, body } = call;
  const manager = managesPeople(call);
  if (!manager && !getSetting(site, 'plone.enable_self_reg'))
    throw failure(403, 'Forbidden', 'This site does not let people register themselves.');
  checkFields(call);
  const id = readText(body.username, 'username');
  const roles = checkRoles(readList(body.roles ?? 'Member', 'roles'));
  const properties = readProfile(call, {});
  if (outranks(call, { id, roles, properties }))
    throw failure(403, 'Forbidden', 'Only a Manager can give the role Manager.');
  if (!manager) limitRegistrations(call);

  const password = isPassword(body.password) ? await hashPassword(body.password) : null;
  const token = password
    ? undefined
    : await mailResetLink(site, { login: id, email: String(properties.email) }, 'invitation');
  return () => {
    // The name may have been taken meanwhile.
    checkFields(call);
    // An import can leave roles under a name that has no account. They are not for whoever claims it.
    if (!manager) forgetPrincipal(db, id);
    saveAccount(db, { id, login: id, password, roles, properties });
    if (token) saveResetToken(db, id, token);
    const account = addressedAccount({ ...call, segments: [id] });
    return new Reply(201, describeUser(call, account), { location: userUrl(call, id) });
  };
}
