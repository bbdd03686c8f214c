import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ADMIN } from '../support/site-api';
import { makeFolder, writeFiles } from '../support/folder';
import { CHECKOUT, offerGerman, run, startServer, textAt } from './support';

const YARN = ['corepack', 'yarn'];

let home, site;

const yarn = (...args) => run(site, [...YARN, ...args]);

test('installed from a tarball with npm, portico serve serves the stock site with no build tool', async () => {
  home = makeFolder({ 'package.json': {} });
  await run(CHECKOUT, [...YARN, 'pack', '--out', path.join(home, 'portico.tgz')]);
  await run(home, ['npm', 'install', '--no-audit', '--prefer-offline', './portico.tgz']);
  for (const tool of ['razzle', 'webpack'])
    expect(existsSync(path.join(home, 'node_modules', tool))).toBe(false);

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

test('a new site and a new add-on pass their own tests and type check', async () => {
  await run(home, ['node_modules/.bin/portico', 'create', 'site', 'town hall']);
  site = path.join(home, 'town hall');
  await yarn('install');
  await yarn('portico', 'create', 'addon', 'opening-hours');
  writeFiles(site, {
    'src/customizations/portico-cms/site/frame/Footer.tsx': `import { useTranslate } from 'portico-cms';
      import { Footer as Original } from 'portico-cms/src/site/frame/Footer';
      import { motto } from '../../../../messages';
      export const Footer = () => <><Original /><p>{useTranslate()({ id: motto })}</p></>;`,
    'src/messages.ts': `import { msg, type State } from 'portico-cms';
      export const motto = msg({ id: 'Made in town' });
      // @ts-expect-error The package's types are there, with what its modules add to them.
      export const title = (state: State): number | undefined => state.content.data?.title;
      export const language = (state: State): string => state.intl.locale;`,
  });

  expect(await yarn('test')).toMatch(/Tests: +2 passed, 2 total/);
  expect(await yarn('test', 'addons/opening-hours')).toMatch(/Tests: +1 passed, 1 total/);
  await yarn('typecheck');
  expect(await yarn('develop')).toContain('nothing to check out');
});

test('the built site shows the block, the shadow and the translation', async () => {
  await yarn('i18n');
  const catalogue = 'locales/de/LC_MESSAGES/portico.po';
  const text = readFileSync(path.join(site, catalogue), 'utf8');
  writeFiles(site, {
    [catalogue]: text.replace('"Made in town"\nmsgstr ""', '"Made in town"\nmsgstr "Von hier"'),
  });
  expect(await yarn('i18n', '--check')).toContain('de: 1 of 1 (100%)');
  await yarn('build');

  const server = await startServer(site, ['node', 'build/server.js'], {
    PORTICO_ADMIN_PASSWORD: ADMIN.password,
  });
  try {
    const api = await offerGerman(server.url);
    const page = await api.create('/', {
      language: 'de',
      blocks: [{ '@type': 'openingHours', name: 'Welt' }],
    });
    expect(await textAt(server.url + page.path)).toMatch(/Hallo, Welt!.*<\/footer><p>Von hier<\/p>/s);
  } finally {
    await server.stop();
  }
});
