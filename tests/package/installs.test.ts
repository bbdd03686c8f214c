import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeFolder } from '../support/folder';
import { gitUrlOf } from '../support/repository';
import { CHECKOUT, freePorts, run, startServer, textAt } from './support';

const { packageManager } = JSON.parse(readFileSync(path.join(CHECKOUT, 'package.json'), 'utf8'));

// Each of these installs and builds the last commit from nothing, which takes minutes.
const slowTest = process.env.TEST_ALL_INSTALLS ? test : test.skip;

async function expectSite(folder, command, env = {}) {
  const server = await startServer(folder, command, env);
  try {
    expect(await textAt(server.url)).toMatch(/<h1.*<footer/s);
  } finally {
    await server.stop();
  }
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

slowTest('npm start alone serves a fresh clone', async () => {
  await expectSite(await clone(), ['npm', 'start'], await freePorts());
});

slowTest('plain npm install works in a clone, and changes no file of it', async () => {
  const folder = await clone();
  await run(folder, ['npm', 'install', '--no-audit']);
  expect(await run(folder, ['git', 'status', '--porcelain'])).toBe('');
  await expectSite(folder, ['npm', 'start'], await freePorts());
});
