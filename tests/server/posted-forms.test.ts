import { serve } from './harness';

const post = (fields: Record<string, string>, headers = {}) => ({
  method: 'POST',
  headers: { 'Content-Type': 'application/x-www-form-urlencoded', ...headers },
  body: String(new URLSearchParams(fields)),
});
const message = { _form: 'contact', from: 'a@example.org', message: 'Hello' };

test.each([
  ['from another site', '/contact-form', post(message, { 'Sec-Fetch-Site': 'cross-site' }), 403],
  ['to a page that has no such form', '/', post(message), 405],
  [
    'with the field filled in that people do not see',
    '/contact-form',
    post({ ...message, _leave_empty: 'x' }),
    422,
  ],
  ['that is too large', '/contact-form', post({ ...message, message: 'x'.repeat(140_000) }), 413],
])('a form posted %s is refused, and reaches no backend', async (_name, address, request, status) => {
  const { mock, send } = await serve();
  expect((await send(address, request)).status).toBe(status);
  expect(mock.calls.filter(({ method }) => method !== 'GET')).toEqual([]);
});
