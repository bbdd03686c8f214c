import { setTimeout as delay } from 'node:timers/promises';
import { useTranslate } from '../../src/i18n/translate';
import { readClaims } from '../../src/api/token';
import { config } from '../../src/registry/config';
import { gate } from '../support/gate';
import { pageFor, tokenFor } from '../support/mock-backend';
import { serve, withSession } from './harness';

jest.mock('../../src/i18n/catalogues', () => ({
  catalogues: { de: { visitor: async () => ({ Greeting: 'Hallo' }), editor: async () => ({}) } },
}));

test('overlapping requests each carry only their own user', async () => {
  const { mock, send } = await serve();
  mock.answer = async (call) => {
    await delay((mock.calls.length * 37) % 23);
    if (call.path !== '/@site') return pageFor(call, { title: `Seen by ${call.user ?? 'nobody'}` });
  };
  const users = Array.from({ length: 100 }, (_, index) => ['alice', 'bob', 'nobody'][index % 3]);
  const pages = await Promise.all(
    users.map((user, index) =>
      send(`/${user}-${index}`, user === 'nobody' ? {} : withSession(tokenFor(user))),
    ),
  );
  pages.forEach(({ markup, state }, index) => {
    expect(new Set(markup.match(/(?<=Seen by )\w+/g))).toEqual(new Set([users[index]]));
    expect(readClaims(state.userSession.token)?.sub ?? 'nobody').toBe(users[index]);
  });
  for (const call of mock.calls.filter(({ path }) => path !== '/@site')) {
    expect(call.path).toMatch(`/${call.user ?? 'nobody'}-`);
  }
});

test('a slow request keeps its own host while a fast one with another overtakes it', async () => {
  const { mock, send } = await serve();
  const before = JSON.stringify(config.settings);
  const arrived = gate();
  const release = gate();
  mock.answer = ({ path }) => (path === '/slow' ? (arrived.open(), release.opened) : undefined);
  const slow = send('/slow', { headers: { Host: 'a.test' } });
  await arrived.opened;
  const fast = await send('/fast', { headers: { Host: 'b.test' } });
  release.open();
  expect(fast.markup).toContain('href="http://b.test/fast"');
  expect(fast.text).not.toContain('a.test');
  expect((await slow).markup).toContain('href="http://a.test/slow"');
  expect((await slow).text).not.toContain('b.test');
  expect(JSON.stringify(config.settings)).toBe(before);
});

describe('language', () => {
  const Greeting = () => `[${useTranslate()({ id: 'Greeting' })}]`;
  const greet = (config) => config.settings.appExtras.push({ match: '', component: Greeting });

  test('overlapping requests each get the language of their content', async () => {
    const { mock, send } = await serve({ addon: greet });
    mock.answer = async (call) => {
      await delay((mock.calls.length * 7) % 11);
      if (call.path !== '/@site') return pageFor(call, { language: { token: call.path.slice(1, 3) } });
    };
    const languages = ['de', 'en', 'de', 'en', 'en', 'de'];
    const pages = await Promise.all(languages.map((language) => send(`/${language}/x`)));
    expect(pages.map(({ text }) => /<html lang="(.*?)"/.exec(text)![1])).toEqual(languages);
    expect(pages.map(({ markup }) => markup.includes('[Hallo]'))).toEqual(
      languages.map((code) => code === 'de'),
    );
  });

  test('an error page follows the cookie, then the browser, then the site', async () => {
    const { mock, send } = await serve({ addon: greet });
    mock.answer = ({ path }, response) => (path === '/missing' ? response.writeHead(404).end() : undefined);
    const byCookie = await send('/missing', {
      headers: { Cookie: 'I18N_LANGUAGE=de', 'Accept-Language': 'en' },
    });
    expect(byCookie.status).toBe(404);
    expect(byCookie.markup).toMatch(/<html lang="de".*\[Hallo\]/s);
    expect((await send('/missing', { headers: { 'Accept-Language': 'xx, de-AT;q=0.8' } })).text).toContain(
      '<html lang="de"',
    );
    expect((await send('/missing')).text).toContain('<html lang="en"');
  });

  test('a right-to-left language sets the direction, and one that is no code is passed over', async () => {
    const { mock, send } = await serve();
    mock.answer = (call) => pageFor(call, { language: { token: call.path === '/ar' ? 'ar' : '"><b>' } });
    expect((await send('/ar')).text).toContain('<html lang="ar" dir="rtl">');
    expect((await send('/odd')).text).toContain('<html lang="en" dir="ltr">');
  });
});

test('logged-in requests for many paths leave no timer behind', async () => {
  const { send } = await serve();
  const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;
  const before = timers();
  for (let round = 0; round < 200; round++) {
    await Promise.all(
      Array.from({ length: 10 }, (_, index) => send(`/p${round}-${index}`, withSession(tokenFor('alice')))),
    );
  }
  expect(timers()).toBeLessThanOrEqual(before);
}, 480_000);

test('a warm page costs one backend call, and a change to the settings is seen at once', async () => {
  const { mock, send } = await serve();
  await send('/a');
  mock.calls.length = 0;
  await send('/b');
  expect(mock.calls.map(({ path }) => path)).toEqual(['/b']);
  await send('/++api++/@controlpanels/site', { method: 'PATCH' });
  await send('/b');
  expect(mock.calls.map(({ path }) => path)).toContain('/@site');
});
