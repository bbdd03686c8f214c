import type { Fields } from '../content/items';
import { parseFields } from '../fields/parse';
import { validationError } from '../fields/validation-error';
import { isAddress } from '../mail/send';
import type { FieldSet } from '../schema/field';
import { formOf } from '../schema/form';
import { jsonSchema } from '../schema/json-schema';
import type { Call } from '../types';

export const PROFILE_FIELDS = {
  fullname: { kind: 'line', title: 'Full name', maxLength: 200 },
  email: {
    kind: 'email',
    title: 'Email',
    description: 'Where a link to reset the password is sent.',
    required: true,
  },
  home_page: { kind: 'url', title: 'Home page', maxLength: 2000 },
  description: { kind: 'text', title: 'Biography', maxLength: 10_000 },
  location: { kind: 'line', title: 'Location', maxLength: 200 },
} satisfies FieldSet;

const REGISTRATION_FIELDS: FieldSet = {
  fullname: PROFILE_FIELDS.fullname,
  email: PROFILE_FIELDS.email,
  username: { kind: 'line', title: 'User name', required: true },
  password: { kind: 'line', title: 'Password', widget: 'password', required: true },
  password_ctl: { kind: 'line', title: 'Password again', widget: 'password', required: true },
};

export function userSchema(call: Call): unknown {
  const portrait = { kind: 'image', title: 'Portrait' } as const;
  const fields = call.segments[0] === 'registration' ? REGISTRATION_FIELDS : { ...PROFILE_FIELDS, portrait };
  return jsonSchema(call, formOf('User', fields));
}

/** A user's properties with the changes that the request's body asks for. */
export function readProfile(call: Call, current: Fields): Fields {
  const changes = parseFields(call, formOf('User', PROFILE_FIELDS), call.body, {}, current);
  if (typeof changes.email === 'string' && !isAddress(changes.email))
    throw validationError([{ field: 'email', message: 'This must be one email address.' }]);
  return { ...current, ...changes };
}
