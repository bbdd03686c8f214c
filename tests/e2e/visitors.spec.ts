import { startMailServer } from '../contract/support/mail';
import { expect, expectAccessible, logIn, open, test } from './support/fixtures';

test('the contact form sends a mail, and keeps the text when that fails', async ({ page, api }) => {
  const mail = await startMailServer();
  try {
    await api.patch('/@controlpanels/mail', mail.settings);
    await open(page, '/');
    await page.getByRole('contentinfo').getByRole('link', { name: 'Contact' }).click();
    await page.getByLabel('Email').fill('visitor@example.org');
    await page.getByLabel('Subject').fill('Opening hours');
    await page.getByLabel('Message').fill('When do you open?');
    await page.route('**/@email-notification', (route) => route.abort(), { times: 1 });
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByRole('main').getByRole('alert')).toContainText('Your message was not sent');
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByText('Your message has been sent.')).toBeVisible();
    expect(await mail.next()).toMatchObject({
      subject: 'Opening hours',
      text: expect.stringContaining('When do you open?'),
    });
  } finally {
    await mail.close();
  }
});

test.describe('comments', () => {
  const settings = (on) => ({
    globally_enabled: on,
    anonymous_comments: on,
    moderation_enabled: on,
    edit_comment_enabled: on,
  });
  test.beforeEach(({ api }) => api.patch('/@controlpanels/discussion', settings(true)));
  test.afterEach(({ api }) => api.patch('/@controlpanels/discussion', settings(false)));

  test('a visitor comments, and a moderator approves, replies, edits and deletes', async ({
    page,
    context,
    api,
    folder,
    request,
    backend,
  }) => {
    await api.patch(folder, { allow_discussion: true });
    const stored = async () => (await api.get(`${folder}/@comments`)).items;
    const pending = async () =>
      (await api.get(`${folder}/@search?portal_type=Discussion Item&review_state=pending`)).items_total;
    await api.create(folder, { id: 'child', blocks: [{ '@type': 'title' }] });
    await open(page, `${folder}/child`);
    // With `anonymous_comments`, Plone takes a visitor's comment. But it says so only to those with "Reply to
    // item", which its API has no way to grant.
    await page.route('**/@comments?*', async (route) => {
      const answer = await (await route.fetch()).json();
      await route.fulfill({ json: { ...answer, permissions: { ...answer.permissions, can_reply: true } } });
    });
    await page.getByRole('link', { name: 'Test folder' }).click();
    await page.getByLabel('Add a comment').fill('Is <b>this</b> bold?');
    await page.getByLabel('Name', { exact: true }).fill('A visitor');
    await page.getByRole('button', { name: 'Send' }).click();
    await expect(page.getByText('once a moderator has approved it')).toBeVisible();
    await expect(page.getByRole('button', { name: /Approve|Delete/ })).toHaveCount(0);
    expect(await pending()).toBe(1);

    await page.unrouteAll();
    await logIn(context);
    await open(page, folder);
    const first = page.getByRole('article').first();
    await expect(first).toContainText('A visitor');
    await expect(first.locator('b')).toHaveCount(0);
    await expect(first).toContainText('Awaiting approval');
    if (backend === 'plone') {
      await expect(page.getByText('approved in its own user interface only')).toBeVisible();
      await expect(first.getByRole('button', { name: 'Approve' })).toHaveCount(0);
    } else {
      await first.getByRole('button', { name: 'Approve' }).click();
      await expect(first).not.toContainText('Awaiting approval');
      expect(await pending()).toBe(0);
    }
    // On Plone the comment still waits, so visitors do not get it.
    const isShown = (await (await request.get(folder)).text()).includes('<strong>A visitor</strong>');
    expect(isShown).toBe(backend === 'embedded');

    await first.getByRole('button', { name: 'Reply' }).click();
    await first.getByLabel('Reply to A visitor').fill('No.');
    await expectAccessible(page);
    await first.getByRole('button', { name: 'Send' }).click();
    const reply = page.getByRole('article').nth(1);
    await reply.getByRole('button', { name: 'Edit' }).click();
    await reply.getByLabel('Comment').fill('It is not.');
    await reply.getByRole('button', { name: 'Save' }).click();
    await expect(reply.getByRole('textbox')).toHaveCount(0);
    const [question, answer] = await stored();
    expect(answer).toMatchObject({ in_reply_to: question.comment_id, text: { data: 'It is not.' } });

    await reply.getByRole('button', { name: 'Delete' }).click();
    await reply.getByRole('button', { name: 'Yes, delete' }).click();
    await expect(page.getByRole('article')).toHaveCount(1);
    expect(await stored()).toHaveLength(1);
    // Plone can fail to delete a page that has comments.
    await api.del(question['@id']);
  });
});
