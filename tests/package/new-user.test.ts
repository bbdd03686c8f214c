import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ADMIN } from '../support/site-api';
import { addonFiles, makeFolder, writeFiles } from '../support/folder';
import { gitUrlOf, makeRepository } from '../support/repository';
import { followDockerfile } from './dockerfile';
import { attempt, frontPage, offerGerman, run, startServer, TARBALL, textAt, toolsIn, YARN } from './support';

const SOURCES = ['packed', 'cloned', 'member', 'developed'];

let home, site;

const yarn = (...args) => run(site, [...YARN, ...args]);
const read = (file) => readFileSync(path.join(site, file), 'utf8');
const catalogue = (language) => `locales/${language}/LC_MESSAGES/portico.po`;

function translate(file, id, text) {
  writeFiles(site, { [file]: read(file).replace(`"${id}"\nmsgstr ""`, `"${id}"\nmsgstr "${text}"`) });
}

/** An add-on that puts its name on every page. */
const signature = (name) => ({
  'src/index.js': `export default (config) => {
    config.registerSlotComponent({ slot: 'footer', name: '${name}', component: () => <i>from ${name}</i> });
    return config;
  };`,
});

/** The examples of the tutorial, each under the name in its first line. */
function tutorialFiles() {
  const [tutorial] = read('node_modules/portico-cms/docs/addons.md').split('## Enabling add-ons');
  const examples = [...tutorial.matchAll(/```tsx?\n\/\/ (\S+)\n(.*?)```/gs)];
  return Object.fromEntries(examples.map(([, name, code]) => [name, code]));
}

test('installed from a tarball with npm, portico serve serves the stock site with no build tool', async () => {
  home = makeFolder({ 'package.json': {} });
  await run(home, ['npm', 'install', '--no-audit', '--prefer-offline', TARBALL]);
  expect(toolsIn(home)).toEqual([]);

  const server = await startServer(home, ['node_modules/.bin/portico', 'serve']);
  try {
    const html = await textAt(server.url);
    expect(html).toMatch(/<h1.*<footer/s);
    expect((await fetch(server.url + /src="(.*?client.*?)"/.exec(html)[1])).status).toBe(200);
    expect(await run(home, ['node_modules/.bin/portico', 'export', 'content'])).toMatch(/Exported \d+ items/);
    await expect(run(home, ['node_modules/.bin/portico', 'build'])).rejects.toThrow('needs the build tools');
  } finally {
    await server.stop();
  }
});

test('a site is made from the tarball with nothing installed, and Yarn installs it with no warning', async () => {
  const bare = makeFolder();
  await run(bare, ['tar', '-xzf', TARBALL]);
  site = path.join(home, 'town hall');
  await run(bare, ['node', 'package/bin/portico.js', 'create', 'site', site]);

  expect(await yarn('install')).toMatch(/Done in \d/);
  expect(await yarn('razzle', '--version')).toContain('4.2');
  expect(await yarn('formatjs', '--help')).toContain('extract');
});

test('the Dockerfile’s steps give a site that serves without build tools, and whose health check tells', async () => {
  const { root, user, env, command, healthCheck } = await followDockerfile(site);
  expect([user, toolsIn(root)]).toEqual(['node', []]);
  const server = await startServer(root, command, { ...env, HOST: '127.0.0.1', PORT: '0' });
  const check = () => attempt(root, healthCheck, { PORT: new URL(server.url).port });
  try {
    expect(await textAt(server.url)).toMatch(/<h1.*<footer/s);
    expect((await check()).failed).toBe(false);
  } finally {
    await server.stop();
  }
  expect((await check()).failed).toBe(true);
});

test('a new site takes add-ons from a tarball, a git URL, a workspace and mrs.developer.json', async () => {
  writeFiles(home, addonFiles('addons/packed', { files: signature('packed') }));
  await run(home, ['npm', 'pack', './addons/packed']);
  const manifest = JSON.parse(read('package.json'));
  writeFiles(site, {
    'package.json': { ...manifest, workspaces: ['packages/*'], addons: [...manifest.addons, ...SOURCES] },
    'packages/member/package.json': { name: 'member', main: 'src/index.js' },
    'packages/member/src/index.js': signature('member')['src/index.js'],
    'mrs.developer.json': { developed: { url: makeRepository('developed', signature('developed')) } },
  });
  const repository = gitUrlOf(makeRepository('cloned', signature('cloned')));
  await yarn('add', 'packed@file:../packed-1.0.0.tgz', `cloned@${repository}`);

  expect(await yarn('develop')).toContain('developed now resolves to addons/developed');
});

test("a new add-on, and the tutorial's, pass their own tests and type check", async () => {
  await yarn('portico', 'create', 'addon', 'greeting');
  await yarn('portico', 'create', 'addon', 'opening-hours');
  writeFiles(site, {
    ...tutorialFiles(),
    'src/messages.ts': `import { msg, type State } from 'portico-cms';
      export const again = msg({ id: 'Skip to footer' });
      // @ts-expect-error The package's types are there, with what its modules add to them.
      export const title = (state: State): number | undefined => state.content.data?.title;
      export const language = (state: State): string => state.intl.locale;`,
  });

  expect(await yarn('test')).toMatch(/Tests: +3 passed, 3 total/);
  expect(await yarn('test', 'addons/opening-hours')).toMatch(/Tests: +1 passed, 1 total/);
  await yarn('typecheck');
});

test('the built site shows the add-ons, the shadow, the translations and a new language', async () => {
  writeFiles(site, { [catalogue('fi')]: read('node_modules/portico-cms/locales/portico.pot') });
  await yarn('i18n');
  translate(`addons/opening-hours/${catalogue('de')}`, 'Open daily, except on: {days}', 'Zu am: {days}');
  translate(catalogue('de'), 'Skip to footer', 'Nach unten');
  translate(catalogue('fi'), 'Skip to content', 'Siirry sisältöön');
  expect(await yarn('i18n', '--check')).toContain('de: 1 of 1 (100%)');
  await yarn('build');

  const server = await startServer(site, ['node', 'build/server.js'], {
    PORTICO_ADMIN_PASSWORD: ADMIN.password,
  });
  try {
    const api = await offerGerman(server.url);
    const day = '2030-05-01T00:00:00+00:00';
    await api.create('/', {
      '@type': 'Event',
      title: 'Maifeiertag',
      subjects: ['closed'],
      start: day,
      end: day,
    });
    const blocks = [{ '@type': 'greeting', name: 'Welt' }, { '@type': 'openingHours' }];
    const html = await textAt(server.url + (await api.create('/', { language: 'de', blocks })).path);
    expect(html).toMatch(/Nach unten.*Hallo, Welt!.*Zu am: Maifeiertag.*<\/footer><p class="page">Run by/s);
    expect(html.match(/(?<=<i>from )\w+/g)).toEqual(SOURCES);
    await api.patch('/@controlpanels/language', { available_languages: ['en', 'de', 'fi'] });
    expect(await textAt(`${server.url}/none`, { 'Accept-Language': 'fi' })).toContain('Siirry sisältöön');
  } finally {
    await server.stop();
  }
});

test('a production install holds no build tool, and serves that build', async () => {
  expect(toolsIn(site)).toContain('webpack');
  await yarn('workspaces', 'focus', '--production');

  expect(toolsIn(site)).toEqual([]);
  expect(await frontPage(site, ['node', 'build/server.js'])).toContain('Run by the town');
});
