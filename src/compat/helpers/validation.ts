import type { IntlShape } from 'react-intl';
import type { JsonSchema } from '../../api/types';
import type { FormValues, FormErrors } from '../../forms/types';
import { validate } from '../../forms/validate';
import type { Translate } from '../../i18n/translate';

interface ValidationArgs extends Pick<IntlShape, 'formatMessage'> {
  schema: JsonSchema;
  formData: FormValues;
  /** Limits the errors to the fields that it has. */
  touchedField?: Record<string, unknown>;
}

export const FormValidation = {
  validateFieldsPerFieldset({ schema, formData, formatMessage, touchedField }: ValidationArgs): FormErrors {
    const t: Translate = (message, values) =>
      formatMessage({ defaultMessage: message.id, ...message }, values);
    const errors = Object.entries(validate(schema, formData, { formatMessage } as IntlShape, undefined, t));
    return Object.fromEntries(errors.filter(([name]) => !touchedField || name in touchedField));
  },
};
