import { once } from 'node:events';
import express from 'express';
import { createBackendLink } from '../server/backend-link';
import { applyDefaults } from '../config';
import { App } from './components/App';
import { acceptOlderPaths } from './older-paths.server';
import { adoptReducers, adoptRoutes, defaultReducers, defaultRoutes } from './project';
import { getAPIResourceWithAuth } from './resource.server';
import { endOfStart, standIn } from './stand-in';

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

async function serve(app) {
  const server = app.listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

test("a project's reducers are added, and the defaults that it lists do not undo an add-on's", () => {
  const [mine, ofAddon] = [() => 1, () => 2];
  const config = adoptReducers({ addonReducers: { content: ofAddon } }, { ...defaultReducers, mine });
  expect(config.addonReducers).toEqual({ content: ofAddon, mine });
});

test("a project's routes keep their order among the add-ons'", () => {
  const [first, ofAddon, last] = ['/first', '/addon', '/last'].map((path) => ({ path }));
  const routes = [{ path: '/', component: App, routes: [first, ofAddon, last, ...defaultRoutes] }];
  expect(adoptRoutes({ addonRoutes: [ofAddon] }, routes).addonRoutes).toEqual([first, ofAddon, last]);
});

test('a stand-in bears any use while the site starts, and afterwards throws with its name', async () => {
  const missing = standIn('the module "x"');
  const [{ deep }, ...rest] = [missing.a.b(), ...missing];
  class Child extends missing {}
  expect([{ ...missing }, rest, `${deep}`, (await missing) === missing]).toEqual([{}, [], '', true]);
  endOfStart();
  for (const use of [missing, deep, () => new Child()])
    expect(() => use()).toThrow('This needs the module "x", which Portico does not have.');
});

test("routers take Express 4's paths", async () => {
  acceptOlderPaths();
  const router = express.Router();
  const echo = (request, response) => response.json(request.params);
  router.all(['/@@files/*'], echo).get('**/feed/:name?', echo).get('/new/*rest', echo);
  const url = await serve(express().use(router));
  const answers = ['/@@files/a/b.csv', '/de/x/feed/news', '/de/feed', '/new/a/b'].map(async (at) =>
    (await fetch(url + at)).json(),
  );
  expect(await Promise.all(answers)).toEqual([
    { 0: 'a/b.csv' },
    { 0: '/de/x', name: 'news' },
    { 0: '/de' },
    { rest: ['a', 'b'] },
  ]);
  expect((await fetch(`${url}/other`)).status).toBe(404);
  expect(() => router.use('/no-handler')).toThrow(/handler/);
});

test("a middleware gets the backend's bytes at its own path, as its user", async () => {
  applyDefaults();
  const bytes = Buffer.from([0xff, 0, 0xfe]);
  const asked = [];
  const plone = await serve(
    express().use(
      (request, response) => (asked.push(request.url, request.get('Authorization')), response.send(bytes)),
    ),
  );
  const url = await serve(
    express().use(async (request, response) => {
      Object.assign(response.locals, {
        backend: createBackendLink(`${plone}/Plone`),
        origin: 'https://a.test',
        token: 'jwt',
      });
      response.send((await getAPIResourceWithAuth(request)).body);
    }),
  );
  expect(Buffer.from(await (await fetch(`${url}/@@members.csv`)).arrayBuffer())).toEqual(bytes);
  expect(asked).toEqual([
    '/VirtualHostBase/https/a.test:443/Plone/++api++/VirtualHostRoot/@@members.csv',
    'Bearer jwt',
  ]);
});
