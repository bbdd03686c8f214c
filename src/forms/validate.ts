import type { IntlShape } from 'react-intl';
import type { FieldSchema, JsonSchema } from '../api/types';
import { type Translate, translator } from '../i18n/translate';
import { config } from '../registry/config';
import { EMAIL, isAddress } from './addresses';
import { parseDate } from '../ui/dates';
import type { FormValues, FormErrors } from './types';
import { isBlank, isRecord, isSame, visibleFields, withDefaults } from './values';
import type { ObjectListWidgetProps } from './widgets/ObjectListWidget';

interface Subject {
  name: string;
  field: FieldSchema;
  value: unknown;
  formData: FormValues;
}

type Rule = (subject: Subject, t: Translate) => string | false | undefined;

const isBelow = (size: number, limit: unknown): limit is number => typeof limit === 'number' && size < limit;
const isAbove = (size: number, limit: unknown): limit is number => typeof limit === 'number' && size > limit;

function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern).test(text);
  } catch {
    // A pattern in Python's dialect is left to the backend.
    return true;
  }
}

const checkText: Rule = ({ name, field, value }, t) => {
  if (typeof value !== 'string') return;
  const { minLength, maxLength, pattern, widget } = field;
  const { length } = [...value];
  if (isBelow(length, minLength))
    return t(
      { id: 'Use at least {count, plural, one {# character} other {# characters}}.' },
      { count: minLength },
    );
  if (isAbove(length, maxLength))
    return t(
      { id: 'Use at most {count, plural, one {# character} other {# characters}}.' },
      { count: maxLength },
    );
  if (typeof pattern === 'string' && !matches(pattern, value))
    return t({ id: 'This is not in the expected format.' });
  if (widget === 'email' && !EMAIL.test(value))
    return t({ id: 'Enter an email address, like name@example.org.' });
  if ((widget === 'url' || name === 'remoteUrl') && !isAddress(value))
    return t({ id: 'Enter a web address, like https://example.org.' });
  if (widget === 'json' && field.type !== 'string') return t({ id: 'This is not valid JSON.' });
};

const checkNumber: Rule = ({ field: { type, minimum, maximum }, value }, t) => {
  if (type !== 'number' && type !== 'integer') return;
  const number = Number(value);
  if (!Number.isFinite(number)) return t({ id: 'Enter a number.' });
  if (type === 'integer' && !Number.isInteger(number)) return t({ id: 'Enter a whole number.' });
  if (isBelow(number, minimum)) return t({ id: 'Enter {limit} or more.' }, { limit: minimum });
  if (isAbove(number, maximum)) return t({ id: 'Enter {limit} or less.' }, { limit: maximum });
};

const checkList: Rule = ({ field: { minItems, maxItems }, value }, t) => {
  if (!Array.isArray(value)) return;
  if (isBelow(value.length, minItems)) return t({ id: 'Choose at least {count}.' }, { count: minItems });
  if (isAbove(value.length, maxItems)) return t({ id: 'Choose at most {count}.' }, { count: maxItems });
};

const checkDate: Rule = ({ field, value }, t) =>
  /^date(time)?$/.test(field.widget ?? field.type ?? '') &&
  !parseDate(value) &&
  t({ id: 'Enter a complete date.' });

/** For each field that ends a period, the field that starts it. */
const STARTS = new Map([
  ['end', 'start'],
  ['expires', 'effective'],
]);

const checkPeriod: Rule = ({ name, value, formData }, t) => {
  if (name === 'end' && formData.open_end) return;
  const [start, end] = [parseDate(formData[STARTS.get(name) ?? '']), parseDate(value)];
  return !!start && !!end && end < start && t({ id: 'The end cannot be before the start.' });
};

/** Utilities of type `validator`, registered with the dependencies that Volto looks for. */
function registeredMessages({ name, field, value, formData }: Subject, intl: IntlShape): unknown[] {
  const widget = field.widgetOptions?.frontendOptions?.widget ?? field.widget;
  const candidates: Array<Record<string, unknown>> = [
    { format: field.format },
    { fieldType: field.type ?? 'string' },
    { widget },
    { behaviorName: field.behavior, fieldName: name },
    { blockType: formData['@type'], fieldName: name },
  ];
  return candidates
    .filter((keys): keys is Record<string, string> => Object.values(keys).every(Boolean))
    .flatMap((dependencies) => config.getUtilities({ type: 'validator', dependencies }))
    .map(({ method }) => method({ value, field, formData, formatMessage: intl.formatMessage }));
}

/** What is wrong inside an `object` or an `object_list`, each message with the way to its field. */
function innerMessages({ field, value }: Subject, intl: IntlShape): string[] {
  const { widget, schema, schemaExtender } = field as Pick<
    ObjectListWidgetProps,
    'widget' | 'schema' | 'schemaExtender'
  >;
  // A schema that is a function needs the widget's props.
  if ((widget !== 'object' && widget !== 'object_list') || typeof schema !== 'object' || !schema) return [];
  return [value]
    .flat()
    .filter(isRecord)
    .flatMap((entry, index) => {
      const own = schemaExtender?.(schema, entry, intl) ?? schema;
      const place = widget === 'object' ? '' : `${own.title ?? ''} ${index + 1}, `.trimStart();
      return Object.entries(validate(own, withDefaults(own, entry), intl)).map(
        ([name, messages]) => `${place}${own.properties[name]?.title ?? name}: ${messages.join(' ')}`,
      );
    });
}

/**
 * Checks a form's value against its schema. With `stored`, a field that still has its stored value need only be
 * present, so that old data does not stand in the way of an unrelated change.
 */
export function validate(
  schema: JsonSchema,
  formData: FormValues,
  intl: IntlShape,
  stored?: FormValues,
  t: Translate = translator(intl),
): FormErrors {
  const isKept = (name = ''): boolean => !!stored && isSame(stored[name], formData[name]);

  function messagesFor(subject: Subject): unknown[] {
    const { name, field, value } = subject;
    if (field.readonly) return [];
    if (isBlank(value))
      return [
        field.type !== 'boolean' && schema.required?.includes(name) && t({ id: 'This field is required.' }),
      ];
    if (isKept(name) && isKept(STARTS.get(name))) return [];
    const own = [checkText, checkNumber, checkList, checkDate, checkPeriod].map((rule) => rule(subject, t));
    return [...own, ...innerMessages(subject, intl), ...registeredMessages(subject, intl)];
  }

  const errors: FormErrors = {};
  for (const [name, field] of visibleFields(schema)) {
    const messages = messagesFor({ name, field, value: formData[name], formData }).filter(Boolean);
    if (messages.length > 0) errors[name] = messages.map(String);
  }
  return errors;
}

export function hasErrors(errors: FormErrors): boolean {
  return Object.keys(errors).length > 0;
}
