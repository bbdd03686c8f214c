import { clientOf } from './support/client';
import { PASSWORD, setUpSite } from './support/site';

const site = setUpSite();
const { visitor } = site;

const claimsOf = (token: string) => JSON.parse(Buffer.from(token.split('.')[1], 'base64url').toString());

test('logging in gives a token that names the user and expires', async () => {
  const { id } = await site.user(['Member'], { fullname: 'Test Member' });
  const claims = claimsOf((await visitor.post('/@login', { login: id, password: PASSWORD })).token);
  expect(claims).toMatchObject({ sub: id, fullname: 'Test Member' });
  expect(claims.exp).toBeGreaterThan(Date.now() / 1000);
});

test('a wrong password and an unknown user get the same refusal', async () => {
  const { id } = await site.user();
  const wrong = await visitor.send('POST', '/@login', { login: id, password: 'not the password' });
  const unknown = await visitor.send('POST', '/@login', { login: 'nobody', password: 'not the password' });
  expect([wrong.status, unknown.status]).toEqual([401, 401]);
  expect(wrong.body).toEqual(unknown.body);
  expect(await visitor.status('POST', '/@login', { login: id })).toBe(400);
});

test('a token is renewed for a user, and not for a visitor', async () => {
  const user = await site.user();
  expect(claimsOf((await user.post('/@login-renew')).token).sub).toBe(user.id);
  expect(await visitor.status('POST', '/@login-renew')).toBe(401);
});

test('basic authentication works too', async () => {
  const { id } = await site.user();
  const headers = { Authorization: `Basic ${btoa(`${id}:${PASSWORD}`)}` };
  expect((await visitor.get(`/@users/${id}`, undefined, { headers })).id).toBe(id);
});

test('a token that is not valid counts as a visitor', async () => {
  const stranger = clientOf(site.url, () => 'not.a.token');
  expect(await stranger.status('GET', await site.folder())).toBe(200);
  expect(await stranger.status('GET', await site.folder({ publish: false }))).toBe(401);
});
