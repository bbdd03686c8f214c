import { json } from 'node:stream/consumers';
import { pageFor, tokenFor } from '../support/mock-backend';
import { serve, withSession } from './harness';

const CLEARED = [expect.stringMatching(/^auth_token=;.*1970/), expect.stringMatching(/^__ac=;.*1970/)];
const token = tokenFor('alice');

async function serveWithLogin(options = {}) {
  const server = await serve(options);
  server.mock.answer = async ({ path, request }, response) => {
    if (path !== '/@login') return undefined;
    return ((await json(request)) as any).password === 'right' ? { token } : response.writeHead(401).end();
  };
  const post = (address, type, body, headers = {}) =>
    server.send(address, { method: 'POST', body, headers: { 'Content-Type': type, ...headers } });
  return {
    ...server,
    postJson: (address, data, headers?) => post(address, 'application/json', JSON.stringify(data), headers),
    postForm: (address, data) =>
      post(address, 'application/x-www-form-urlencoded', String(new URLSearchParams(data))),
  };
}

describe('a token that is no good', () => {
  const anonymous = {
    status: 200,
    state: { userSession: { token: null } },
    headers: { 'set-cookie': CLEARED },
  };

  test.each([
    ['garbage', 'garbage'],
    ['expired', tokenFor('alice', { exp: 1 })],
  ])('is cleared and never sent on (%s)', async (_name, bad) => {
    const { mock, send } = await serve();
    const page = await send('/a', withSession(bad));
    expect(page).toMatchObject(anonymous);
    expect(page.headers['cache-control']).toMatch(/^private/);
    expect(mock.calls.some(({ headers }) => headers.authorization)).toBe(false);
  });

  test.each([
    ['with 401', (call, response) => (call.user ? response.writeHead(401).end() : undefined)],
    ['silently, as Plone does', (call) => pageFor({ ...call, user: undefined })],
  ])('that the backend rejects %s gives the public page', async (_name, answer) => {
    const { mock, send } = await serve();
    mock.answer = answer;
    const page = await send('/a', withSession(token));
    expect(page).toMatchObject(anonymous);
    expect(page.markup).toContain('Title of /a');
  });

  test('does not get in the way of logging in', async () => {
    const { mock, postJson } = await serveWithLogin();
    const answer = await postJson(
      '/++api++/@login',
      { password: 'right' },
      { Cookie: `auth_token=${tokenFor('bob')}` },
    );
    expect(answer.headers['set-cookie']!.at(-1)).toContain(`auth_token=${token}`);
    expect(mock.calls[0].user).toBeUndefined();
  });
});

test('a user who lacks the right to one page stays logged in', async () => {
  const { mock, send } = await serve();
  mock.answer = ({ path }, response) => (path === '/private' ? response.writeHead(401).end() : undefined);
  const page = await send('/private', withSession(token));
  expect(page.headers['set-cookie']).toBeUndefined();
  expect(page.state.userSession.token).not.toBeNull();
});

test('scripts never see the signature, and programs get the whole token', async () => {
  const { send, postJson, url } = await serveWithLogin();
  const unsigned = token.replace(/[^.]+$/, '');
  const browser = await postJson('/++api++/@login', { password: 'right' }, { Origin: url });
  expect(JSON.parse(browser.text).token).toBe(unsigned);
  expect(browser.headers['set-cookie']![0]).toMatch(/HttpOnly; SameSite=Lax/);
  expect(JSON.parse((await postJson('/++api++/@login', { password: 'right' })).text).token).toBe(token);
  expect((await send('/a', withSession(token))).state.userSession.token).toBe(unsigned);
});

test.each([
  '/++api++/@login-renew',
  '/++api++/news/@login-renew',
  '/%2B%2Bapi%2B%2B/%40login%2Drenew',
  '/++api++/@login-renew/x',
])('renewing at %s gives a script no signed token', async (address) => {
  const { mock, postJson } = await serveWithLogin();
  mock.answer = ({ user }, response) => (user ? { token } : response.writeHead(401).end());
  const answer = await postJson(address, {}, withSession(token).headers);
  expect(JSON.parse(answer.text).token).toBe(token.replace(/[^.]+$/, ''));
});

test('a setting makes the token readable', async () => {
  const { postJson, url } = await serveWithLogin({
    addon: (config) => (config.settings.readableToken = true),
  });
  const answer = await postJson('/++api++/@login', { password: 'right' }, { Origin: url });
  expect(JSON.parse(answer.text).token).toBe(token);
  expect(answer.headers['set-cookie']![0]).not.toContain('HttpOnly');
});

test('logging out clears both cookies even where the backend refuses', async () => {
  const { mock, send } = await serve();
  mock.answer = (_call, response) => response.writeHead(400).end();
  const answer = await send('/++api++/@logout', { method: 'POST', ...withSession(token) });
  expect(answer).toMatchObject({ status: 204, headers: { 'set-cookie': CLEARED } });
});

describe('the login form without scripts', () => {
  test('returns to the page asked for', async () => {
    const { postForm } = await serveWithLogin();
    expect(await postForm('/login', { password: 'right', return_url: '/private?x=1' })).toMatchObject({
      status: 303,
      headers: { location: '/private?x=1' },
    });
  });

  test.each(['//b.test', 'https://b.test', '/\\b.test', '/\t/b.test', 'javascript:1'])(
    'ignores the target %j',
    async (target) => {
      const { postForm } = await serveWithLogin();
      expect(
        (await postForm('/news/login', { password: 'right', return_url: target })).headers.location,
      ).toBe('/news');
    },
  );

  test('stays on the site where the path itself looks like a host', async () => {
    const { postForm } = await serveWithLogin();
    expect((await postForm('//b.test/login', { password: 'right' })).headers.location).toBe('/');
  });

  test('reports a wrong password, which reaches neither address nor log', async () => {
    const { postForm, logs } = await serveWithLogin();
    const answer = await postForm('/login', { login: 'alice', password: 'hunter2' });
    expect(answer.headers.location).toBe('/login?return_url=%2F&failed=401');
    expect(logs.join()).toContain('/login');
    expect(logs.join()).not.toContain('hunter2');
  });
});
