import { type MailServer, startMailServer } from '../contract/support/mail';
import { expect, logIn, test, unique } from './support/fixtures';
import { button, fill } from './support/management';

test.use({ javaScriptEnabled: false });

const PASSWORD = 'a new, long password';
const linkIn = ({ text }) => /\/passwordreset\/\S+/.exec(text)![0];

let mail: MailServer;
test.beforeEach(async ({ api }) => {
  mail = await startMailServer();
  await api.patch('/@controlpanels/mail', mail.settings);
});
test.afterEach(async ({ api }) => {
  await api.patch('/@controlpanels/security', { enable_self_reg: false });
  await api.patch('/@controlpanels/discussion', { globally_enabled: false, moderation_enabled: false });
  await mail.close();
});

test('the contact form keeps what was typed when refused, and sends once even if reloaded', async ({
  page,
  api,
}) => {
  await page.goto('/contact-form');
  const message = 'Two <lines>\n& more';
  await fill(page, { Email: 'visitor@example.org', Subject: 'Hours' });
  await page.getByLabel('Message').fill(message);
  await api
    .patch('/@registry', { 'plone.email_from_address': null })
    .catch(() => api.patch('/@controlpanels/mail', { email_from_address: null }));
  await button(page, 'Send').click();
  await expect(page.getByRole('alert')).toContainText('no mail server is set up');
  await expect(page.getByLabel('Message')).toHaveValue(message);

  const other = await page.context().newPage();
  for (const address of ['/contact-form', '/passwordreset']) {
    await other.goto(address);
    await expect(other.getByRole('main')).toContainText('no mail server is set up');
    await expect(other.getByRole('main').getByRole('textbox')).toHaveCount(0);
  }

  await api.patch('/@controlpanels/mail', mail.settings);
  await button(page, 'Send').click();
  await expect(page.getByText('Your message has been sent.')).toBeVisible();
  await page.reload();
  expect(await mail.next()).toMatchObject({ subject: 'Hours', replyTo: 'visitor@example.org' });
  expect(mail.inbox).toEqual([]);
});

test('a visitor registers, chooses a password, resets it and logs in', async ({ page, api }) => {
  await api.patch('/@controlpanels/security', { enable_self_reg: true });
  const name = unique('joiner');
  await page.goto('/register');
  await fill(page, { Email: `${name}@example.org`, 'User name': 'admin' });
  await button(page, 'Register').click();
  await expect(page.getByRole('alert')).toHaveText('This name is taken or not allowed. Choose another.');
  await fill(page, { 'User name': name });
  await button(page, 'Register').click();
  await expect(page.getByText('A mail is on its way')).toBeVisible();
  expect((await mail.next()).to).toEqual([`${name}@example.org`]);

  await page.goto('/passwordreset');
  await page.getByLabel('User name').fill(`${name} `);
  await button(page, 'Send me a link').click();
  await page.goto(linkIn(await mail.next()));
  await fill(page, { 'User name': name, 'New password': PASSWORD, 'Repeat the password': `${PASSWORD}!` });
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toHaveText('The two passwords differ.');
  expect(await page.content()).not.toContain(PASSWORD);
  await fill(page, { 'New password': PASSWORD, 'Repeat the password': PASSWORD });
  await button(page, 'Save').click();

  await page.getByRole('main').getByRole('link', { name: 'Log in' }).click();
  await fill(page, { 'User name': `${name} `, Password: PASSWORD });
  await button(page, 'Log in').click();
  await expect(page.getByRole('navigation', { name: 'Toolbar' })).toBeVisible();
});

test('a member comments and replies, and is told when a comment is held', async ({
  page,
  context,
  api,
  folder,
}) => {
  await api.patch('/@controlpanels/discussion', { globally_enabled: true, moderation_enabled: false });
  await api.patch(folder, { allow_discussion: true });
  await logIn(context, await api.createUser());
  await page.goto(folder);
  await page.getByLabel('Add a comment').fill('First');
  await button(page, 'Send').click();
  await expect(page.getByText('Thank you for your comment.')).toBeVisible();

  await api.patch('/@controlpanels/discussion', { moderation_enabled: true });
  const first = page.getByRole('article').filter({ hasText: 'First' });
  await button(first, 'Reply').click();
  await first.getByRole('textbox').fill('Second');
  await button(first, 'Send').click();
  await expect(first).toContainText('once a moderator has approved it');
  const [question, reply] = (await api.get(`${folder}/@comments`)).items;
  expect(reply).toMatchObject({ in_reply_to: question.comment_id, text: { data: 'Second' } });
  // Plone can fail to delete a page that has comments.
  await api.del(question['@id']);
});
