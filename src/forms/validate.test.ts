import { complaintsOf } from '../api/complaints';
import { refusal } from '../api/errors';
import { getIntl } from '../i18n/intl';
import { config } from '../registry/config';
import { completeAddress } from './addresses';
import { errorsFromBackend } from './backend-errors';
import { validate } from './validate';
import { changedFields } from './values';

const intl = getIntl('en');
const schemaOf = (properties: any, required: string[] = []) => ({
  fieldsets: [{ id: 'default', title: '', fields: Object.keys(properties) }],
  properties,
  required,
});

test.each([
  [{}, '  ', 'This field is required.'],
  [{ type: 'array' }, [], 'This field is required.'],
  [{ widget: 'richtext' }, { 'content-type': 'text/html', data: '<p><br></p>' }, 'This field is required.'],
  [{ type: 'boolean' }, undefined, undefined],
  [{ mode: 'hidden' }, undefined, undefined],
  [{ type: 'integer' }, 0, undefined],
  [{ type: 'integer' }, 1.5, 'Enter a whole number.'],
  [{ type: 'number', minimum: 0 }, -1, 'Enter 0 or more.'],
  [{ maxLength: 2 }, '😀😀', undefined],
  [{ maxLength: 2 }, 'abc', 'Use at most 2 characters.'],
  [{ pattern: '^a+$' }, 'b', 'This is not in the expected format.'],
  [{ pattern: '(?P<python>a)' }, 'b', undefined],
  [{ widget: 'email' }, 'a@', 'Enter an email address, like name@example.org.'],
  [{ widget: 'url' }, '${portal_url}/news', undefined],
  [{ widget: 'url' }, 'java\nscript:alert(1)', 'Enter a web address, like https://example.org.'],
  [{ widget: 'datetime' }, 'rubbish', 'Enter a complete date.'],
  [{ widget: 'json', type: 'dict' }, '{', 'This is not valid JSON.'],
])('a required %j with %j gives %s', (field, value, message) => {
  expect(validate(schemaOf({ x: field }, ['x']), { x: value }, intl).x?.join()).toBe(message);
});

test('a fault inside an object or a list of them is named with its place', () => {
  const schema = {
    ...schemaOf({ q: { title: 'Question' }, kind: { default: 'a' } }, ['q', 'kind']),
    title: 'Entry',
  };
  const outer = schemaOf({ one: { widget: 'object', schema }, many: { widget: 'object_list', schema } });
  expect(validate(outer, { one: {}, many: [{ q: 'Why?' }, {}] }, intl)).toEqual({
    one: ['Question: This field is required.'],
    many: ['Entry 2, Question: This field is required.'],
  });
});

test('a stored value that was not touched does not block a save, but an end that a new start passes does', () => {
  const schema = schemaOf({ old: { widget: 'datetime' }, start: {}, end: {} });
  const stored = { old: 'rubbish', start: '2026-01-01T10:00:00', end: '2026-01-01T11:00:00+00:00' };
  const moved = { ...stored, start: '2026-01-02T10:00:00Z' };
  expect(validate(schema, stored, intl, stored)).toEqual({});
  expect(validate(schema, moved, intl, stored)).toEqual({ end: ['The end cannot be before the start.'] });
  expect(validate(schema, { ...moved, open_end: true }, intl, stored)).toEqual({});
});

test('an add-on’s validator runs for the fields that it was registered for', () => {
  const method = ({ value }: any) => (value === 'bad' ? 'No.' : null);
  config.registerUtility({ type: 'validator', name: 'x', dependencies: { format: 'iban' }, method });
  expect(validate(schemaOf({ a: { format: 'iban' }, b: {} }), { a: 'bad', b: 'bad' }, intl)).toEqual({
    a: ['No.'],
  });
});

test('only real changes count, and a cleared field is sent as null', () => {
  const before = { a: { x: 1, y: 2 }, b: null, c: 'text', d: false };
  expect(changedFields(before, { a: { y: 2, x: 1 }, b: '', c: undefined, d: false, e: 0 })).toEqual({
    c: null,
    e: 0,
  });
});

test.each([
  ['example.org/a?b', 'https://example.org/a?b'],
  [' ana@example.org ', 'mailto:ana@example.org'],
  ['/report.pdf', '/report.pdf'],
  ['tel:+1.555', 'tel:+1.555'],
])('the typed address %j means %s', (typed, meant) => expect(completeAddress(typed)).toBe(meant));

describe('a backend’s refusal', () => {
  const schema = schemaOf({ title: {}, id: {} });
  const REFUSED = 'The site did not accept this. Check what you entered.';
  const errorsOf = (body: unknown) => errorsFromBackend(refusal(400, body), schema);

  test('is sorted by field from the list that Python printed, quotes and braces included', () => {
    const message = `[{'message': "It's {not} \\"ok\\"", 'field': 'title', 'error': ValueError('x')}, {'error': 'ValidationError', 'message': 'Caf\\xe9 \\'late\\''}, {'field': 'other', 'message': 'No'}]`;
    expect(complaintsOf(refusal(400, { message }))[0].message).toBe('It\'s {not} "ok"');
    expect(errorsOf({ message })).toEqual({ title: [REFUSED], '': ["Café 'late'", 'other: No'] });
  });

  test('is read from the list that the users endpoint sends', () => {
    expect(
      errorsOf({ error: { message: 'Error in fields.', errors: [{ field: 'id', message: 'Taken' }] } }),
    ).toEqual({ id: ['Taken'] });
  });

  test('goes to the short name if that is taken, and else to the whole form', () => {
    expect(Object.keys(errorsOf({ message: 'The id "a" is invalid - it is already in use.' }))).toEqual([
      'id',
    ]);
    expect(errorsOf({ message: '[{cut off' })).toEqual({ '': [REFUSED] });
  });
});
