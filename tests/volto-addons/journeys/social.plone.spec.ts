import { addBlock, expect, test } from './support';

test('a Follow Us block links to the networks that the site names', async ({ api, editor, page, visit }) => {
  const link = {
    '@id': 'one',
    id: 'mastodon',
    title: 'Mastodon',
    href: [{ '@id': 'https://social.a.test/@us' }],
  };
  await api.patch('/', { social_links: [link] });
  await addBlock(editor, page, 'Follow Us Block');
  await editor.sidebar.getByRole('textbox', { name: 'Headline' }).fill('Keep in touch');
  expect(await visit(await editor.save())).toMatch(/Keep in touch.*href="https:\/\/social\.a\.test\/@us"/);
  await expect(page.locator('.follow_us a svg')).toBeVisible();
});
