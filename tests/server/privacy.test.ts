import { pageFor, tokenFor } from '../support/mock-backend';
import { serve, withSession } from './harness';

const refuse = (response, status) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end('{}');

describe('a token that outlives its user', () => {
  async function withDeletedUser() {
    const server = await serve();
    const users = new Set(['ann']);
    server.mock.answer = ({ path, user }, response) =>
      path === `/@users/${user}` && !users.has(user!) ? refuse(response, 404) : undefined;
    const usersOf = (path) => server.mock.calls.filter((call) => call.path === path).map(({ user }) => user);
    return { ...server, users, usersOf };
  }

  test.each([
    ['in the cookie', withSession(tokenFor('ann', {})).headers],
    ['in a program’s header', { Authorization: `Bearer ${tokenFor('ann', {})}` }],
  ])('%s writes as a visitor from the moment of the deletion', async (_where, headers) => {
    const { send, users, usersOf } = await withDeletedUser();
    const write = () => send('/++api++/page/@lock', { method: 'POST', headers });
    await write();
    users.clear();
    await write();
    expect(usersOf('/page/@lock')).toEqual(['ann', undefined]);
  });

  test('gets a visitor’s page, and loses its cookie', async () => {
    const { send, usersOf } = await withDeletedUser();
    const { headers } = await send('/page', withSession(tokenFor('gone', {})));
    expect(headers['set-cookie']?.[0]).toMatch(/^auth_token=;/);
    expect(usersOf('/page')).toEqual([undefined]);
  });

  test('costs reads one question between them, and none where the backend ends sessions itself', async () => {
    const { send, usersOf } = await withDeletedUser();
    for (const token of [tokenFor('ann', {}), tokenFor('ann', {}), tokenFor('bob')])
      await send('/++api++/page', withSession(token));
    expect([usersOf('/@users/ann'), usersOf('/@users/bob'), usersOf('/page')]).toEqual([
      ['ann'],
      [],
      ['ann', 'ann', 'bob'],
    ]);
  });

  test('is not assumed of a user while the backend fails', async () => {
    const { send, mock } = await serve();
    mock.answer = ({ path }, response) => (path.startsWith('/@users') ? refuse(response, 500) : undefined);
    expect((await send('/page', withSession(tokenFor('ann', {})))).headers['set-cookie']).toBeUndefined();
  });
});

test('a logout that the backend did not take clears the cookie, and says so', async () => {
  const { send, mock } = await serve();
  mock.answer = ({ path }, response) => (path === '/@logout' ? refuse(response, 503) : undefined);
  const post = (address) => send(address, { method: 'POST', ...withSession(tokenFor('ann')) });
  const [api, form] = [await post('/++api++/@logout'), await post('/logout')];
  expect([api.status, api.headers['set-cookie']?.[0]]).toEqual([503, expect.stringMatching(/^auth_token=;/)]);
  expect((await send(form.headers.location!)).markup).toContain('could not be reached to end the session');
});

test.each([
  '/old',
  '/++api++/old',
  '/++api++/old/@breadcrumbs',
  '/++api++/old/nothing',
  '/old/@@download/file',
])(
  'the old address %s of a private item tells its new one only to those who may view it',
  async (address) => {
    const { send, mock } = await serve();
    mock.answer = ({ path, site, user }, response) => {
      if (path.startsWith('/old'))
        return response.writeHead(302, { location: site + path.replace('/old', '/merger') }).end();
      if (path.includes('/nothing')) return refuse(response, 404);
      return path.startsWith('/merger') && !user ? refuse(response, 401) : undefined;
    };
    const { status, headers, text } = await send(address);
    expect(JSON.stringify([headers, text])).not.toContain('merger');
    expect(status).toBe(401);
    expect((await send(address, withSession(tokenFor('ann')))).headers.location).toContain('/merger');
  },
);

test('a visitor’s page holds nothing of a teaser whose target is hidden', async () => {
  const { send, mock } = await serve();
  const teaser = { '@type': 'teaser', href: [], title: 'Secret title', description: 'Secret summary' };
  const blocks = {
    teaser,
    grid: { '@type': 'gridBlock', blocks: { teaser } },
    group: { '@type': 'group', data: { blocks: { teaser } } },
  };
  mock.answer = (call) => (call.path === '/page' ? pageFor(call, { blocks }) : undefined);
  expect((await send('/page')).text).not.toContain('Secret');
  expect((await send('/page', withSession(tokenFor('ann')))).state.content.data.blocks.teaser).toEqual(
    teaser,
  );
  expect((await send('/++api++/page/@@content-core/%2B%2Bwidget++IBlocks.blocks')).status).toBe(404);
});

test('a comment that waits for moderation reaches only those whom the catalog shows it', async () => {
  const { send, mock } = await serve();
  const comments = ['Welcome', 'Spam'].map((data, id) => ({
    comment_id: String(id),
    text: { data },
    creation_date: '2030-01-01T00:00:00Z',
  }));
  mock.answer = (call) => {
    const found = (call.user ? [0, 1] : [0]).map((id) => ({
      '@id': `${call.site}/page/++conversation++default/${id}`,
    }));
    return {
      '/page': pageFor(call, { allow_discussion: true }),
      '/page/@search': { items: found },
      '/page/@comments': { items: comments, items_total: 2 },
      '/page/@comments/1': comments[1],
    }[decodeURIComponent(call.path)];
  };
  for (const address of ['/page', '/++api++/page/@comments', '/++api++/page/%40c%6Fmments']) {
    const { text } = await send(address);
    expect([text.includes('Welcome'), text.includes('Spam')]).toEqual([true, false]);
    expect((await send(address, withSession(tokenFor('ann')))).text).toContain('Spam');
  }
  expect((await send('/++api++/page/@comments/1')).status).toBe(404);
});
