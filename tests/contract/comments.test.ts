import type { Client } from './support/client';
import { unique, setUpSite, type User } from './support/site';

const site = setUpSite();
const { admin, visitor } = site;
let member: User;

beforeAll(async () => {
  member = await site.user(['Member'], { fullname: 'Test Member' });
  await site.configure('discussion', { globally_enabled: true });
});

const openPage = () => site.folder({ allow_discussion: true });
const textsAt = async (client: Client, path: string) =>
  (await client.get(`${path}/@comments`)).items.map((comment: any) => comment.text.data);

async function comment(client: Client, address: string, text: string, fields = {}) {
  const { status, headers } = await client.send('POST', address, { text, ...fields });
  expect(status).toBe(204);
  return headers.get('location')!;
}

test('an item says whether it takes comments', async () => {
  const [open, closed] = [await openPage(), await site.folder()];
  expect((await visitor.get(open)).allow_discussion).toBe(true);
  expect((await visitor.get(closed)).allow_discussion).toBe(false);
  expect(await member.status('POST', `${closed}/@comments`, { text: 'Hello' })).toBe(401);
  await site.configure('discussion', { globally_enabled: false });
  expect((await visitor.get(open)).allow_discussion).toBe(false);
});

test('a member comments under their own name, and the text stays text', async () => {
  const path = await openPage();
  const address = await comment(member, `${path}/@comments`, '1 < 2 & <b>so</b>', {
    author_name: 'Someone else',
  });
  expect(await visitor.get(`${path}/@comments`)).toMatchObject({
    items_total: 1,
    permissions: { view_comments: true, can_reply: false },
    items: [
      {
        '@id': address,
        '@type': 'Discussion Item',
        '@parent': null,
        in_reply_to: null,
        comment_id: address.split('/').pop(),
        text: { data: '1 < 2 & <b>so</b>', 'mime-type': 'text/plain' },
        author_username: member.id,
        author_name: 'Test Member',
        creation_date: expect.any(String),
        is_editable: false,
        is_deletable: false,
      },
    ],
  });
  expect(await member.status('POST', `${path}/@comments`, { text: '' })).toBe(400);
});

test('replies follow what they answer, and are deleted with it', async () => {
  const path = await openPage();
  const first = await comment(member, `${path}/@comments`, 'First');
  await comment(member, `${path}/@comments`, 'Second');
  const reply = await comment(admin, first, 'Reply');
  expect(await textsAt(visitor, path)).toEqual(['First', 'Reply', 'Second']);
  expect(await visitor.get(reply)).toMatchObject({ '@parent': first, in_reply_to: first.split('/').pop() });
  expect(await member.status('POST', `${path}/@comments/12345`, { text: 'Lost' })).toBe(404);
  expect(await member.status('DELETE', first)).toBe(401);
  expect(await admin.status('DELETE', first)).toBe(204);
  expect(await textsAt(visitor, path)).toEqual(['Second']);
});

test('visitors comment where the site allows it', async () => {
  const path = await openPage();
  expect(await visitor.status('POST', `${path}/@comments`, { text: 'Hello', author_name: 'Guest' })).toBe(
    401,
  );
  await site.configure('discussion', { anonymous_comments: true });
  const address = await comment(visitor, `${path}/@comments`, 'Hello', { author_name: 'Guest' });
  expect(await visitor.get(address)).toMatchObject({ author_name: 'Guest', author_username: null });
});

test('a manager edits a comment where the site allows editing', async () => {
  const path = await openPage();
  const address = await comment(member, `${path}/@comments`, 'Tpyo');
  expect(await admin.status('PATCH', address, { text: 'Typo' })).toBe(401);
  await site.configure('discussion', { edit_comment_enabled: true });
  expect(await admin.status('PATCH', address, { text: 'Typo' })).toBe(204);
  expect(await textsAt(visitor, path)).toEqual(['Typo']);
});

test('under moderation a comment waits in a queue that only reviewers see', async () => {
  await site.configure('discussion', { moderation_enabled: true });
  const path = await openPage();
  const text = unique('opinion');
  await member.post(`${path}/@comments`, { text });
  const queue = (client: Client) =>
    client.get(`${path}/@search?portal_type=Discussion+Item&review_state=pending&fullobjects=1`);
  expect((await queue(visitor)).items).toEqual([]);
  const { items } = await queue(admin);
  expect(items).toMatchObject([
    { '@id': expect.stringContaining(`${path}/@comments/`), text: { data: text } },
  ]);
  await admin.del(items[0]['@id']);
  expect((await queue(admin)).items).toEqual([]);
});
