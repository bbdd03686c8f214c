import { cpSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { create, extract } from 'tar';
import { parse } from 'yaml';
import { run } from '../../../bin/yarn';
import { makeFolder, writeFiles } from '../../../tests/support/folder';
import { installFields } from '../create/site-manifest';
import { PACKAGE_ROOT } from '../package-root';
import { unpackPortico } from './unpack';
import { upgradeSite } from './upgrade-site';

jest.mock('../../../bin/yarn', () => ({ run: jest.fn(() => 0), yarnCommand: () => 'yarn' }));

const RELEASED = path.join(PACKAGE_ROOT, 'tests/package/fixtures/site-0.1.0');
const released = JSON.parse(readFileSync(path.join(RELEASED, 'package.json'), 'utf8'));

let root;

const read = (file) => readFileSync(path.join(root, file), 'utf8');
const manifest = () => JSON.parse(read('package.json'));
const vendor = () => readdirSync(path.join(root, 'vendor'));

const PACKED = { name: 'portico-cms', scripts: { start: 'a', prepare: 'b' } };

async function pack(files) {
  const cwd = makeFolder(files);
  const file = path.join(cwd, 'a.tgz');
  await create({ cwd, file, gzip: true }, ['package']);
  return file;
}

async function upgrade(content = 'new') {
  const log = jest.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await upgradeSite(root, await pack({ 'package/package.json': PACKED, 'package/.hidden': content }), {
      install: true,
    });
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}

beforeEach(() => {
  run.mockClear();
  root = makeFolder({ 'vendor/portico-cms-0.1.0.tgz': 'old' });
  cpSync(RELEASED, root, { recursive: true });
});

test("a site of the first release gets a new site's package.json, and is told each change", async () => {
  const said = await upgrade();
  const [portico, tools] = vendor().map((name) => `vendor/${name}`);

  expect(vendor()).toHaveLength(2);
  await extract({ file: path.join(root, portico), cwd: root });
  expect(read('package/.hidden')).toBe('new');
  // npm would warn of `prepare` at each install.
  expect(JSON.parse(read('package/package.json')).scripts).toEqual({ start: 'a' });
  expect(manifest()).toEqual({ ...released, ...installFields({ portico, tools }) });
  expect(said).toContain(
    `changed dependencies.portico-cms from file:vendor/portico-cms-0.1.0.tgz to file:${portico}`,
  );
  expect(said).toContain('vendor/portico-cms-0.1.0.tgz: removed');
  expect(said).toMatch(/removed from devDependencies: .*razzle.*webpack/);
  expect(said).toContain('.yarnrc.yml: added');
  expect(read('.yarnrc.yml')).toContain('# Lets `yarn add` take');
  expect(parse(read('.yarnrc.yml')).logFilters).toHaveLength(1);
});

test('what the owner has added or decided stays', async () => {
  writeFiles(root, {
    'package.json': {
      ...released,
      dependencies: { ...released.dependencies, news: '^2', moment: '^2.30.1' },
      devDependencies: { ...released.devDependencies, uuid: '^9', prettier: '^3' },
      overrides: { ...released.overrides, semver: '7', razzle: { chalk: '4' } },
      allowScripts: { esbuild: true },
    },
    '.yarnrc.yml': 'logFilters:\n  - code: YN0013 # noisy\n    level: discard\n',
    'vendor/news.tgz': 'theirs',
  });
  const said = await upgrade();

  expect(manifest()).toMatchObject({
    dependencies: { news: '^2', moment: '^2.30.1' },
    devDependencies: { uuid: '^9', prettier: '^3' },
    overrides: { semver: '7', razzle: { chalk: '4', jest: expect.any(String) } },
    allowScripts: { esbuild: true },
  });
  expect(said).toMatch(/Kept in your own versions.*: uuid \^9\./);
  expect(read('.yarnrc.yml')).toMatch(/YN0013 # noisy.*Some peer dependencies/s);
  expect(read('vendor/news.tgz')).toBe('theirs');
});

test('the same tarball again changes nothing, and another of the same version replaces it', async () => {
  await upgrade();
  const [before, files] = [read('package.json'), vendor()];

  expect(await upgrade()).toBe('The site has this Portico already.');
  expect([read('package.json'), vendor()]).toEqual([before, files]);

  await upgrade('newer');
  expect(vendor()).toEqual([expect.not.stringContaining(files[0]), files[1]]);
});

test("a failed install leaves the site's files as they were", async () => {
  writeFiles(root, { 'yarn.lock': '__metadata:\n' });
  const files = ['package.json', '.yarnrc.yml', 'yarn.lock'];
  const before = files.map(read);
  run.mockImplementationOnce(() => (writeFiles(root, { 'yarn.lock': 'half written' }), 1));

  await expect(upgrade()).rejects.toThrow(/"yarn install.*" failed\. The site's files are as they were/);
  expect(files.map(read)).toEqual(before);
  expect(vendor()).toEqual(['portico-cms-0.1.0.tgz']);
});

test.each([
  ['yarn', {}],
  ['yarn', { 'yarn.lock': '__metadata:\n', 'package-lock.json': {} }],
  ['npm', { 'yarn.lock': '# yarn lockfile v1\n', 'package-lock.json': {} }],
])('it installs with %s where the site has %j', async (manager, files) => {
  writeFiles(root, files);
  await upgrade();
  expect(run.mock.calls).toEqual([[expect.stringMatching(`^${manager} install`), root]]);
});

test('a folder that is no site is left alone', async () => {
  root = makeFolder({ 'package.json': { name: 'other' } });
  await expect(upgrade()).rejects.toThrow('is no site: no package.json there lists portico-cms');
  expect(readdirSync(root)).toEqual(['package.json']);
});

test.each([
  [{ name: 'left-pad' }, 'holds left-pad, and not portico-cms'],
  [{ name: 'portico-cms', version: '0.1.0' }, 'holds a Portico 0.1.0 from before "portico upgrade"'],
])('a tarball of %j is refused', async (packed, message) => {
  const file = await pack({ 'package/package.json': packed });
  await expect(unpackPortico(file, makeFolder())).rejects.toThrow(message);
});

test('a file that is missing, or no tarball, is refused', async () => {
  await expect(unpackPortico(path.join(root, 'none.tgz'), makeFolder())).rejects.toThrow('There is no file');
  await expect(unpackPortico(path.join(root, 'package.json'), makeFolder())).rejects.toThrow(
    'cannot be read as a tarball',
  );
});
