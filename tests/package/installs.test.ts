import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeFolder } from '../support/folder';
import { gitUrlOf } from '../support/repository';
import { CHECKOUT, freePorts, frontPage, makeReleasedSite, run, TARBALL, toolsIn } from './support';

const { packageManager } = JSON.parse(readFileSync(path.join(CHECKOUT, 'package.json'), 'utf8'));

// Each of these installs and builds from nothing, which takes minutes. `yarn test:installs` runs them.
const slowTest = process.env.TEST_ALL_INSTALLS ? test : test.skip;

async function expectSite(folder, command, env = {}) {
  expect(await frontPage(folder, command, env)).toMatch(/<h1.*<footer/s);
}

async function clone() {
  const folder = makeFolder();
  await run(folder, ['git', 'clone', '--quiet', CHECKOUT, '.']);
  return folder;
}

slowTest('npm installs it from a git URL', async () => {
  const home = makeFolder({ 'package.json': {} });
  await run(home, ['npm', 'install', '--no-audit', `git+${pathToFileURL(CHECKOUT)}`]);
  await expectSite(home, ['node_modules/.bin/portico', 'serve']);
});

slowTest('Yarn installs it from a git URL, and npm installs a site made from that', async () => {
  const home = makeFolder({
    'package.json': { packageManager },
    '.yarnrc.yml': 'nodeLinker: node-modules\napprovedGitRepositories: ["**"]',
  });
  await run(home, ['corepack', 'yarn', 'add', `portico-cms@${gitUrlOf(CHECKOUT)}`]);
  await expectSite(home, ['corepack', 'yarn', 'portico', 'serve']);

  await run(home, ['corepack', 'yarn', 'portico', 'create', 'site', 'site']);
  const site = path.join(home, 'site');
  await run(site, ['npm', 'install', '--no-audit']);
  await expectSite(site, ['npm', 'start'], await freePorts());
});

test("the README's first command, npm start, serves a fresh clone", async () => {
  await expectSite(await clone(), ['npm', 'start'], await freePorts());
});

slowTest('plain npm install works in a clone, and changes no file of it', async () => {
  const folder = await clone();
  await run(folder, ['npm', 'install', '--no-audit']);
  expect(await run(folder, ['git', 'status', '--porcelain'])).toBe('');
  await expectSite(folder, ['npm', 'start'], await freePorts());
});

const NPX = ['npx', '--yes', '--package', TARBALL, 'portico'];

slowTest(
  'npx makes a site, which npm installs with no warning, and for production with no tool',
  async () => {
    const site = path.join(makeFolder(), 'site');
    await run(path.dirname(site), [...NPX, 'create', 'site', 'site']);

    // What a registry says of Razzle's old dependencies is beyond a site's files.
    expect(await run(site, ['npm', 'install', '--no-audit'])).not.toMatch(/npm warn (?!deprecated)/);
    for (const script of ['test', 'typecheck', 'i18n', 'build']) await run(site, ['npm', 'run', script]);
    await run(site, ['npm', 'ci', '--omit=dev', '--no-audit']);
    expect(toolsIn(site)).toEqual([]);
    await expectSite(site, ['node', 'build/server.js']);
  },
);

slowTest('npx upgrades a site of the first release that npm keeps', async () => {
  const site = makeReleasedSite();
  await run(site, ['npm', 'install', '--no-audit']);

  expect(await run(site, [...NPX, 'upgrade', TARBALL])).toMatch(/added \d+ package.*Upgraded the site/s);
  expect(await frontPage(site, ['npm', 'start'], await freePorts())).toContain('Run by the town');
});
