import { type MailServer, startMailServer } from '../../../tests/contract/support/mail';
import { LIMITS } from '../limits';
import { clientFor, startTestSite, type TestSite } from '../testing';

const MESSAGE = { from: 'visitor@example.org', message: 'Hello' };
const NEWCOMER = { username: 'newcomer', email: 'newcomer@example.org' };

let site: TestSite;
let server: MailServer | undefined;
beforeEach(async () => (site = await startTestSite()));
afterEach(async () => {
  await site.close();
  await server?.close();
  server = undefined;
});

async function setUpMail(options = {}, settings = {}) {
  server = await startMailServer(options);
  await site.admin.patch('/@controlpanels/mail', { ...server.settings, ...settings });
  return server;
}

const contact = (fields = {}, headers = {}) =>
  site.visitor.post('/@email-notification', { ...MESSAGE, ...fields }, headers);

test('with no mail server it says so, and invites nobody', async () => {
  const refusal = { status: 400, body: { message: expect.stringContaining('no mail server') } };
  expect(await contact()).toMatchObject(refusal);
  expect(await site.admin.post('/@users', { ...NEWCOMER, sendPasswordReset: true })).toMatchObject(refusal);
  expect((await site.admin.get('/@users/newcomer')).status).toBe(404);
});

test('a server that refuses the mail, or is down, gives an error', async () => {
  const mail = await setUpMail({
    onRcptTo: (_to: unknown, _session: unknown, done: any) => done(new Error('No')),
  });
  expect(await contact()).toMatchObject({
    status: 502,
    body: { message: expect.stringContaining('EENVELOPE') },
  });
  await mail.close();
  server = undefined;
  expect((await contact()).status).toBe(502);
});

test('the SMTP password is used, never shown, and survives saving the form', async () => {
  const onAuth = ({ username, password }: any, _session: unknown, done: any) =>
    password === ' s3cret ' ? done(null, { user: username }) : done(new Error('Wrong'));
  await setUpMail(
    { authOptional: false, allowInsecureAuth: true, onAuth },
    { smtp_userid: 'site', smtp_pass: ' s3cret ' },
  );
  const { data } = (await site.admin.get('/@controlpanels/mail')).body as any;
  expect(JSON.stringify(data)).not.toContain('s3cret');
  expect((await site.admin.patch('/@controlpanels/mail', data)).status).toBe(204);
  expect((await contact()).status).toBe(204);
});

test('a visitor’s text adds no header and no recipient', async () => {
  const mail = await setUpMail();
  const extra = '\r\nBcc: other@example.org';
  expect((await contact({ from: MESSAGE.from + extra })).status).toBe(400);
  expect((await contact({ from: `${MESSAGE.from},other@example.org` })).status).toBe(400);
  await contact({ name: `Guest${extra}`, subject: `Hi${extra}`, message: `.${extra}\r\n.\r\nRest` });
  expect(await mail.next()).toMatchObject({
    to: ['site@example.org'],
    replyTo: MESSAGE.from,
    subject: 'Hi Bcc: other@example.org',
    text: expect.stringContaining('Rest'),
  });
});

test('one address can send only so many messages', async () => {
  const mail = await setUpMail();
  await Promise.all(Array.from({ length: LIMITS.contactRate }, () => contact()));
  expect((await contact()).status).toBe(429);
  expect((await contact({}, { 'x-forwarded-for': '192.0.2.1' })).status).toBe(204);
  expect(mail.inbox).toHaveLength(LIMITS.contactRate + 1);
});

describe('a link to reset a password', () => {
  async function askForLink(client = site.visitor) {
    const mail = await setUpMail();
    const user = await site.as();
    await site.admin.patch(`/@users/${user.id}`, { email: 'user@example.org' });
    await client.post(`/@users/${user.id}/reset-password`, {});
    const link = new URL(/http\S+/.exec((await mail.next()).text)![0]);
    const body = { reset_token: link.pathname.split('/').pop(), new_password: 'a new password' };
    return {
      user,
      link,
      follow: async () => (await site.visitor.post(`/@users/${user.id}/reset-password`, body)).status,
    };
  }

  test('leads to this site, whatever host the request names', async () => {
    const forged = clientFor(
      site.url.replace('/Plone', '/VirtualHostBase/https/b.test/Plone/VirtualHostRoot'),
    );
    expect((await askForLink(forged)).link.href.startsWith(`${site.url}/passwordreset/`)).toBe(true);
  });

  test('ends the sessions that were open', async () => {
    const { user, follow } = await askForLink();
    expect(await follow()).toBe(200);
    expect((await user.get(`/@users/${user.id}`)).status).toBe(401);
  });

  test('expires', async () => {
    const { follow } = await askForLink();
    site.store.db.run('UPDATE reset_tokens SET expires = expires - ?', LIMITS.resetLinkMs);
    expect(await follow()).toBe(403);
  });

  test('is void once the address has changed', async () => {
    const { user, follow } = await askForLink();
    await user.patch(`/@users/${user.id}`, { email: 'elsewhere@example.org' });
    expect(await follow()).toBe(403);
  });
});

test('the contact form is offered only once mail is set up', async () => {
  const offered = async () => (await site.visitor.get('/@actions')).body.site_actions.map(({ id }) => id);
  expect(await offered()).not.toContain('contact');
  await setUpMail();
  expect(await offered()).toContain('contact');
});

test.each([
  ['rita', 'Rita'],
  ['Rita', 'rita '],
  ['rita', 'Rita.B@Example.org'],
])('the user %j gets a reset link by typing %j', async (username, typed) => {
  const mail = await setUpMail();
  await site.admin.post('/@users', { username, email: 'rita.b@example.org', password: 'long enough' });
  const answer = await site.visitor.post(`/@users/${encodeURIComponent(typed)}/reset-password`, {});
  expect(answer.status).toBe(200);
  expect(await mail.next()).toMatchObject({ to: ['rita.b@example.org'] });
  expect((await site.visitor.post('/@login', { login: ' RITA ', password: 'long enough' })).status).toBe(200);
});
