import { LIMITS } from '../limits';
import { startTestSite, type TestClient, type TestSite } from '../testing';

let site: TestSite;
let author: TestClient;
beforeEach(async () => {
  site = await startTestSite();
  author = await site.as();
  await site.admin.post('/', { '@type': 'Document', id: 'page', title: 'Page', allow_discussion: true });
  await site.admin.post('/page/@workflow/publish');
  await site.admin.patch('/@controlpanels/discussion', {
    moderation_enabled: true,
    edit_comment_enabled: true,
  });
});
afterEach(() => site.close());

const itemsAt = async (client: TestClient, address: string) =>
  ((await client.get(address)).body as any).items;
const textsFor = async (client: TestClient) =>
  (await itemsAt(client, '/page/@comments')).map((item: any) => item.text.data);
const SEARCH = '/@search?portal_type=Discussion Item';

async function publishFirst() {
  const reviewer = await site.as('Reviewer');
  const [waiting] = await itemsAt(reviewer, `${SEARCH}&review_state=pending`);
  const { transitions } = (await reviewer.get(`${waiting['@id']}/@workflow`)).body as any;
  await reviewer.post(transitions[0]['@id']);
}

test('a waiting comment is seen by its author and by reviewers, until one publishes it', async () => {
  const address = (await author.post('/page/@comments', { text: 'Hello' })).headers.get('location')!;
  expect([await textsFor(author), await textsFor(site.visitor), await textsFor(await site.as())]).toEqual([
    ['Hello'],
    [],
    [],
  ]);
  expect((await site.visitor.get(address)).status).toBe(404);
  await publishFirst();
  expect(await textsFor(site.visitor)).toEqual(['Hello']);
});

test('an edited comment waits again', async () => {
  const address = (await author.post('/page/@comments', { text: 'Harmless' })).headers.get('location')!;
  await publishFirst();
  await author.patch(address, { text: 'Spam' });
  expect([await textsFor(author), await textsFor(site.visitor)]).toEqual([['Spam'], []]);
});

test('comments on a private page are found only by those who may view it', async () => {
  await site.admin.post('/page/@comments', { text: 'Hello' });
  expect(await itemsAt(site.visitor, SEARCH)).toHaveLength(1);
  await site.admin.post('/page/@workflow/retract');
  expect(await itemsAt(site.visitor, SEARCH)).toEqual([]);
});

test('length and rate are limited', async () => {
  const post = async (text: string) => (await author.post('/page/@comments', { text })).status;
  expect(await post('x'.repeat(LIMITS.messageLength + 1))).toBe(400);
  for (let count = 0; count < LIMITS.commentRate; count += 1) expect(await post('Again')).toBe(204);
  expect(await post('Again')).toBe(429);
});
