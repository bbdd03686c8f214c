import { idsOf } from './support/content';
import { type MailServer, startMailServer } from './support/mail';
import { PASSWORD, unique, setUpSite } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;
const NEW_PASSWORD = 'another long password';
let mail: MailServer;

beforeAll(async () => {
  mail = await startMailServer();
  await site.configure('mail', mail.settings);
});
afterAll(() => mail.close());

const logsIn = async (login: string, password: string) =>
  (await visitor.status('POST', '/@login', { login, password })) === 200;

async function tokenMailedTo(address: string) {
  const { to, text } = await mail.next();
  expect(to).toEqual([address]);
  return /\/passwordreset\/([\w-]+)/.exec(text)![1];
}

describe('the contact form', () => {
  test('mails the site, with the visitor to reply to', async () => {
    const message = {
      name: 'A Visitor',
      from: 'visitor@example.org',
      subject: 'Grüße',
      message: 'Hello there',
    };
    expect(await visitor.status('POST', '/@email-notification', message)).toBe(204);
    expect(await mail.next()).toMatchObject({
      to: ['site@example.org'],
      replyTo: 'visitor@example.org',
      subject: 'Grüße',
      text: expect.stringContaining('Hello there'),
    });
  });

  test('needs a sender and a message', async () => {
    expect(await visitor.status('POST', '/@email-notification', { message: 'Hello' })).toBe(400);
    expect(await visitor.status('POST', '/@email-notification', { from: 'visitor@example.org' })).toBe(400);
  });
});

describe('a password', () => {
  test('is changed by its owner, given the old one', async () => {
    const [user, other] = [await site.user(), await site.user()];
    const address = `/@users/${user.id}/reset-password`;
    const change = { old_password: PASSWORD, new_password: NEW_PASSWORD };
    expect(await user.status('POST', address, { ...change, old_password: 'wrong' })).toBe(403);
    expect(await other.status('POST', address, change)).toBe(403);
    expect(await user.status('POST', address, change)).toBe(200);
    expect([await logsIn(user.id, PASSWORD), await logsIn(user.id, NEW_PASSWORD)]).toEqual([false, true]);
  });

  test('is set by a manager', async () => {
    const { id } = await site.user();
    await admin.patch(`/@users/${id}`, { password: NEW_PASSWORD });
    expect(await logsIn(id, NEW_PASSWORD)).toBe(true);
  });

  test('is reset with a mailed token, which works once and for that user alone', async () => {
    const [user, other] = [await site.user(), await site.user()];
    const address = `/@users/${user.id}/reset-password`;
    expect(await visitor.status('POST', address, {})).toBe(200);
    const reset = { reset_token: await tokenMailedTo(user.email), new_password: NEW_PASSWORD };
    expect(await visitor.status('POST', address, { ...reset, reset_token: 'guess' })).toBe(403);
    expect(await visitor.status('POST', `/@users/${other.id}/reset-password`, reset)).toBe(403);
    expect(await visitor.status('POST', address, { ...reset, new_password: 'short' })).toBe(400);
    expect(await visitor.status('POST', address, reset)).toBe(200);
    expect(await logsIn(user.id, NEW_PASSWORD)).toBe(true);
    expect(await visitor.status('POST', address, reset)).toBe(403);
  });
});

describe('registering', () => {
  function newcomer() {
    const username = unique('user');
    site.removeLater(`/@users/${username}`);
    return { username, email: `${username}@example.org` };
  }
  const canJoin = async () => idsOf((await visitor.get('/@actions')).user).includes('join');

  test('is closed until the site allows it', async () => {
    expect(await canJoin()).toBe(false);
    expect(await visitor.status('POST', '/@users', newcomer())).toBe(403);
  });

  test('mails a link to choose a password', async () => {
    await site.configure('security', { enable_self_reg: true });
    expect(await canJoin()).toBe(true);
    const user = newcomer();
    expect(await visitor.status('POST', '/@users', { ...user, password: PASSWORD })).toBe(400);
    expect(await visitor.status('POST', '/@users', user)).toBe(201);
    const reset = { reset_token: await tokenMailedTo(user.email), new_password: PASSWORD };
    await visitor.post(`/@users/${user.username}/reset-password`, reset);
    expect(await logsIn(user.username, PASSWORD)).toBe(true);
  });

  test('takes a password where the site allows that, but never roles', async () => {
    await site.configure('security', { enable_self_reg: true, enable_user_pwd_choice: true });
    const user = { ...newcomer(), password: PASSWORD };
    expect(await visitor.status('POST', '/@users', { ...user, roles: ['Manager'] })).toBe(400);
    expect((await visitor.post('/@users', user)).roles).toEqual(['Member']);
    expect(await logsIn(user.username, PASSWORD)).toBe(true);
  });

  test('by a manager can send an invitation in place of a password', async () => {
    const user = newcomer();
    await admin.post('/@users', { ...user, sendPasswordReset: true });
    expect(await tokenMailedTo(user.email)).not.toBe('');
  });
});
