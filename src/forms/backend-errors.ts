import { type Complaint, complaintsOf } from '../api/complaints';
import type { ApiFailure, JsonSchema } from '../api/types';
import { explainComplaint, explainError } from '../i18n/errors/explain';
import { getIntl } from '../i18n/intl';
import { type Translate, translator } from '../i18n/translate';
import type { FormErrors } from './types';

/** Zope refuses a short name with a sentence of its own, and names no field. */
const fieldOf = ({ field, message }: Complaint): string =>
  field ?? (message.startsWith('The id ') ? 'id' : '');

/** Sorts what a backend refused by field. What names no field of the schema is about the form as a whole. */
export function errorsFromBackend(
  error: unknown,
  schema: JsonSchema,
  t: Translate = translator(getIntl('en')),
): FormErrors {
  const failure = (error ?? {}) as Partial<ApiFailure>;
  if (failure.status === undefined) return { '': [explainError(error, t)] };
  const errors: FormErrors = {};
  for (const complaint of complaintsOf(failure)) {
    const sentence = explainComplaint(complaint, failure.status, t);
    const field = fieldOf(complaint);
    if (Object.hasOwn(schema.properties, field)) (errors[field] ??= []).push(sentence);
    else (errors[''] ??= []).push(complaint.field ? `${complaint.field}: ${sentence}` : sentence);
  }
  return errors;
}
