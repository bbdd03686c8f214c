import { createIntl } from 'react-intl';
import { noAnswer, refusal } from '../../api/errors';
import { translator } from '../translate';
import { explainError } from './explain';

const english = translator(createIntl({ locale: 'en', defaultLocale: 'en' }));
const explain = (status, body) => explainError(refusal(status, body, ''), english);
const invalid = (message) => ({
  type: 'BadRequest',
  message: `[{'message': '${message}', 'field': 'image', 'error': 'ValidationError'}]`,
});

test.each([
  [400, invalid('This is not a JPEG, PNG, GIF, WebP, AVIF, TIFF or SVG image.'), /file is damaged/],
  [400, invalid('Invalid image file'), /file is damaged/],
  [400, invalid('Constraint not satisfied'), /not in the expected format/],
  [400, { type: 'BadRequest', message: "Property 'author_name' is required" }, /^A required field is empty/],
  [400, { type: 'BadRequest', message: "{'errors': [RequiredMissing('author_name')]}" }, /^A required field/],
  [400, { type: 'BadRequest', message: 'MailHost is not configured.' }, /no mail server is set up/],
  [
    502,
    { type: 'BadGateway', message: 'No mail was sent: the mail server failed (ESOCKET).' },
    /did not take/,
  ],
  [500, { type: 'SMTPRecipientsRefused', message: "{'a@b.c': (550, b'no')}" }, /did not take the mail/],
  [403, { error: { type: 'Wrong password', message: 'Das alte Passwort ist falsch.' } }, /current password/],
  [413, { message: 'A file can be at most 1024 MiB.' }, /limit of 1024 MiB/],
  [400, { message: 'A message can have at most 10000 characters.' }, /^Use at most 10,000 characters/],
])('a known message becomes a sentence that names the cause: %s %j', (status, body, sentence) => {
  expect(explain(status, body)).toMatch(sentence);
});

test.each([400, 401, 403, 404, 405, 409, 422, 500, 502, 507])(
  'an unknown message with status %i is not shown',
  (status) => {
    for (const body of [
      { type: 'KeyError', message: 'Secret of the backend' },
      { error: 'Secret' },
      'Secret',
      null,
    ]) {
      expect(explain(status, body)).toMatch(/^[A-Z][a-z ,.A-Z]+\.$/);
      expect(explain(status, body)).not.toMatch(/Secret|backend/);
    }
  },
);

test('what a site’s own validator says is passed on, unless it is a printed object', () => {
  expect(explain(400, invalid('Das ist keine ISBN.'))).toBe('Das ist keine ISBN.');
  expect(explain(400, invalid('<Book at /Plone/b> has no isbn_13'))).toMatch(/^The site did not accept/);
});

test('sentences are translated, also for a failure that came from the server in the page’s state', () => {
  const messages = { 'The site did not answer in time.': 'Zu spät.' };
  const german = translator(createIntl({ locale: 'de', defaultLocale: 'de', messages }));
  expect(explainError(JSON.parse(JSON.stringify(noAnswer('timeout'))), german)).toBe('Zu spät.');
});

test('our own errors keep their text, and a program’s fault does not show', () => {
  expect(explainError(new Error('Nothing was undone.'), english)).toBe('Nothing was undone.');
  expect(explainError(new TypeError('x is undefined'), english)).toMatch(/run into a problem/);
  expect(explainError(undefined, english)).toMatch(/run into a problem/);
});
