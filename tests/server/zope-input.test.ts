import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { checkedForm } from '../../src/server/zope-input';
import { serve } from './harness';

const FORM = { 'Content-Type': 'multipart/form-data; boundary=b' };
const part = (header, text = '') => `--b\r\n${header}\r\n\r\n${text}\r\n`;
const FILE = part(
  'Content-Disposition: form-data; name="file"; filename="città; a.csv"',
  'ä,b\n'.repeat(900),
);

/** Serves a backend that notes each body that reaches it whole. */
async function serveReader() {
  const served = await serve();
  const bodies: string[] = [];
  served.mock.answer = ({ request }, response) =>
    buffer(request).then(
      (body) => (bodies.push(String(body)), {}),
      () => response,
    );
  return { ...served, bodies };
}

test.each([
  '/++api++/?:method=@login-renew',
  '/++api++/?a=1&..%2Fother%3Aaction=1',
  '/a/@@images/x?:default_method=../../manage_main',
  '/search?manage:default_action.x=1',
  '/++api++/..#',
])('%s, which Zope would read as another path, is refused', async (address) => {
  const { mock, send } = await serve();
  expect((await send(address)).status).toBe(400);
  expect(mock.calls).toEqual([]);
});

test('a parameter can have a type, and its value any text', async () => {
  const { mock, send } = await serve();
  expect((await send('/++api++/@search?Subject:list=a:method&b=:action')).status).toBe(200);
  expect(mock.calls[0].query.get('Subject:list')).toBe('a:method');
});

test.each([
  [undefined, 'application/json'],
  ['Application/X-WWW-Form-URLEncoded; charset=utf-8', 'application/json'],
  ['text/xml', 'application/json'],
  ['application/offset+octet-stream', 'application/offset+octet-stream'],
])('a body of the type %s reaches the backend as %s', async (given, passed) => {
  const { mock, send, bodies } = await serveReader();
  const body = ':method=@login-renew';
  await send('/++api++/', { method: 'POST', headers: given ? { 'Content-Type': given } : {}, body });
  expect([mock.calls[0].headers['content-type'], bodies]).toEqual([passed, [body]]);
});

test('a write never leaves the API for the views that serve files', async () => {
  const { mock, send } = await serve();
  await send('/++api++/a/@@images/x', { method: 'POST' });
  expect(mock.calls[0].url).toContain('/++api++/');
});

test('a form with a file passes unchanged', async () => {
  const { send, bodies } = await serveReader();
  const body = `${FILE}--b--\r\n`;
  expect((await send('/++api++/@aliases', { method: 'POST', headers: FORM, body })).status).toBe(200);
  expect(bodies).toEqual([body]);
});

test.each([
  'Content-Disposition: form-data; name=":method"',
  'content-disposition:form-data;name=:method',
  'Content-Disposition: form-data; name="a"; name=":method"',
  'Content-Disposition: form-data; name="a"\r\n ; name=":method"',
])('a form with the part %j never reaches the backend whole', async (header) => {
  const { send, bodies } = await serveReader();
  const body = `${FILE}${part(header, '@login-renew')}--b--\r\n`;
  expect((await send('/++api++/', { method: 'POST', headers: FORM, body })).status).toBe(400);
  expect(bodies).toEqual([]);
});

test('where a form is cut into chunks makes no difference', async () => {
  const good = Buffer.from(`${FILE}${FILE}--b--\r\n`);
  const bad = Buffer.from(FILE + part('Content-Disposition: form-data; name=":method"') + FILE);
  function pass(bytes, size) {
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
      bytes.subarray(at * size, (at + 1) * size),
    );
    return buffer(checkedForm(Readable.from(chunks)));
  }
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 5, max: 6000 }), async (size) => {
      expect((await pass(good, size)).equals(good)).toBe(true);
      await expect(pass(bad, size)).rejects.toMatchObject({ status: 400 });
    }),
    { seed: 1, numRuns: 40 },
  );
});
