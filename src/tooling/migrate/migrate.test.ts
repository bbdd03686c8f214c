import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { addonFiles, makeFolder } from '../../../tests/support/folder';
import { loadProject } from '../addons/project';
import { copyTemplate } from '../create/copy-template';
import { siteManifest } from '../create/site-manifest';
import { isFile } from '../files/paths';
import { addAssumedPackages } from './add-packages';
import { carryOver } from './carry-over';
import { readLockfile } from './lockfile';
import { migrate } from './migrate';
import { planPackages } from './packages';
import { readVoltoProject } from './volto-project';

const volto = (manifest = {}, files = {}) => ({
  'package.json': { ...manifest, dependencies: { '@plone/volto': '18.1.0', ...manifest.dependencies } },
  ...files,
});

function planOf(manifest, files) {
  const project = readVoltoProject(makeFolder(volto(manifest, files)));
  return planPackages(project, readLockfile(project.root));
}

/** A new site with the project in it, without the tarballs, which take a build to make. */
function carry(files) {
  const project = readVoltoProject(makeFolder(files));
  const site = makeFolder();
  copyTemplate('site', site, { manifest: siteManifest('site', { portico: 'a.tgz', tools: 'b.tgz' }) });
  carryOver(project, planPackages(project, readLockfile(project.root)), site);
  const json = (name) => JSON.parse(readFileSync(path.join(site, name), 'utf8'));
  return { project, site, json };
}

afterEach(() => delete process.env.VOLTOCONFIG);

describe('what is refused, before anything is written', () => {
  test.each([
    [{ 'package.json': { dependencies: { react: '18' } } }, /is not a Volto project/],
    [
      { 'a/volto.config.js': '', 'a/package.json': {}, 'b/volto.config.js': '', 'b/package.json': {} },
      /several.*a, .*b/,
    ],
    [{ 'package.json': { dependencies: ['@plone/volto'] } }, /"dependencies" in .* must give a string/],
    [volto({}, { 'pnpm-workspace.yaml': 'packages: [' }), /pnpm-workspace.yaml is not valid YAML/],
    [volto({ scripts: { build: 'VOLTOCONFIG=$(pwd)/gone.js razzle build' } }), /VOLTOCONFIG names .*gone.js/],
    [volto({}, { [`${'a/'.repeat(45)}file`]: '' }), /over 40 folders deep/],
  ])('%j', async (files, message) => {
    const to = path.join(makeFolder(), 'site');
    await expect(migrate(makeFolder(files), to, { install: false })).rejects.toThrow(message);
    expect(isFile(path.join(to, 'package.json'))).toBe(false);
  });

  test('a site inside the project, also by way of a link', async () => {
    const from = makeFolder(volto());
    const link = path.join(makeFolder(), 'link');
    symlinkSync(from, link);
    for (const to of [from, path.join(link, 'new/site')])
      await expect(migrate(from, to, { install: false })).rejects.toThrow(/is inside the Volto project/);
  });

  test('a folder that holds something else, with or without --resume', async () => {
    const [from, to] = [makeFolder(volto()), makeFolder({ 'package.json': {} })];
    await expect(migrate(from, to, { install: false })).rejects.toThrow(/exists and is not empty/);
    await expect(migrate(from, to, { install: false, resume: true })).rejects.toThrow(/is not a site yet/);
  });
});

describe('versions', () => {
  test.each([
    [
      'yarn.lock',
      `# yarn lockfile v1\n\n"@plone/volto@18.1.0":\n  version "18.1.0"\n  dependencies:\n    is-url "^1.1.0"\n
"@org/a@^1.0.0", "@org/a@^1.2":\n  version "1.10.0"\n\nis-url@^1.1.0:\n  version "1.2.4"\n\nis-url@^2:\n  version "2.0.0"\n`,
    ],
    [
      'yarn.lock',
      `__metadata:\n  version: 6\n"@plone/volto@npm:18.1.0":\n  version: 18.1.0\n  dependencies:\n    is-url: ^1.1.0
"@org/a@npm:^1.0.0, @org/a@npm:^1.2":\n  version: 1.10.0\n"is-url@npm:^1.1.0":\n  version: 1.2.4\n"is-url@npm:^2":\n  version: 2.0.0\n`,
    ],
    [
      'pnpm-lock.yaml',
      `importers:\n  .:\n    dependencies:\n      '@org/a':\n        version: 1.10.0(react@18.2.0)
  core/packages/volto:\n    dependencies:\n      is-url:\n        version: 1.2.4\npackages:\n  is-url@2.0.0: {}\n`,
    ],
    [
      'package-lock.json',
      {
        packages: {
          'node_modules/@org/a': { version: '1.10.0' },
          'node_modules/is-url': { version: '2.0.0' },
          'node_modules/@plone/volto/node_modules/is-url': { version: '1.2.4' },
        },
      },
    ],
  ])("are those that %s has locked, and Volto's own for what code assumes (%#)", (name, content) => {
    const lock = readLockfile(makeFolder({ [name]: content }));
    expect([lock.declared('.', '@org/a', '^1.2'), lock.assumed('is-url')]).toEqual(['1.10.0', '1.2.4']);
    expect([lock.declared('.', 'other', '1'), lock.assumed('constructor')]).toEqual([undefined, undefined]);
  });

  test("a workspace's ranges become ones that a registry knows, and each change is told", () => {
    const { dependencies, findings } = planOf(
      { dependencies: { policy: 'workspace:*', twice: '1.0.0', 'react-intl': '3' } },
      {
        'pnpm-workspace.yaml': "packages: ['packages/*', '!packages/old']\ncatalog:\n  listed: 1.10\n",
        'packages/old/package.json': { dependencies: { unwanted: '1' } },
        'packages/policy/package.json': {
          name: 'policy',
          dependencies: {
            '@plone/components': 'workspace:*',
            absent: 'workspace:^',
            listed: 'catalog:',
            twice: '2.0.0',
            forked: 'github:org/forked#fix',
            patched: 'patch:patched@npm%3A1.2.3#./a.patch',
            near: 'file:../../vendor/near',
          },
        },
      },
    );
    expect(dependencies).toEqual({
      '@plone/components': '^3.0.0',
      listed: '1.10',
      twice: '1.0.0',
      forked: 'github:org/forked#fix',
      patched: '1.2.3',
      near: 'file:./vendor/near',
    });
    expect(findings.map(({ subject }) => subject).sort()).toEqual([
      '@plone/components',
      '@plone/volto',
      'absent',
      'patched',
      'react-intl',
      'twice',
    ]);
  });

  test("overrides of pnpm, Yarn and npm carry over, but not onto Portico's own packages", () => {
    const { resolutions, findings } = planOf({
      pnpm: { overrides: { '@org/a>b': '1', 'react-refresh': '0.14', 'c@<2': '2' } },
      resolutions: { '**/d': '3', 'e/@org/f': '4', react: '18' },
      overrides: { g: { '.': '5', h: '6' } },
    });
    expect(resolutions).toEqual({ '@org/a/b': '1', d: '3', 'e/@org/f': '4', g: '5', 'g/h': '6' });
    expect(findings.map(({ subject }) => subject)).toEqual(
      expect.arrayContaining(['react (override)', 'react-refresh (override)', 'c@<2 (override)']),
    );
  });
});

describe('the new site', () => {
  const COOKIEPLONE = {
    'backend/setup.py': '',
    ...Object.fromEntries(
      Object.entries({
        'package.json': { dependencies: { '@plone/volto': 'workspace:*', policy: 'workspace:*' } },
        'volto.config.js': "module.exports = { addons: ['policy'], theme: 'look' };",
        'config/live.js': "module.exports = { addons: ['policy', 'extra'] };",
        'pnpm-workspace.yaml': "packages: ['core/packages/*', 'packages/*']",
        'mrs.developer.json': {
          core: { output: './', package: '@plone/volto', tag: '18.1.0' },
          x: { url: 'u' },
        },
        'core/packages/volto/package.json': { name: '@plone/volto', dependencies: { huge: '1' } },
        'packages/a/package.json': { name: 'policy', addons: ['look'] },
        'packages/a/src/index.js': "import 'is-url'; import 'is-ulr'; import 'immutable'; import 'lodash';",
        'packages/b/package.json': { name: 'look' },
        'packages/b/src/index.js': '',
        'packages/c/package.json': { name: 'extra' },
        'packages/c/src/index.js': '',
        'pnpm-lock.yaml': 'packages:\n  is-url@1.2.4: {}\n  immutable@3.8.2: {}\n  lodash@4.0.0: {}\n',
      }).map(([name, content]) => [`frontend/${name}`, content]),
    ),
  };
  const names = (site) => loadProject(site).addons.map(({ name }) => name);

  test('of a cookieplone repository has its add-ons in order and its theme, and nothing of Volto', () => {
    const { site, json } = carry(COOKIEPLONE);
    expect([names(site), loadProject(site).theme]).toEqual([['look', 'policy'], 'look']);
    expect(json('mrs.developer.json')).toEqual({ x: { url: 'u', output: 'packages' } });
    expect(isFile(path.join(site, 'core/packages/volto/package.json'))).toBe(false);
    expect(
      Object.keys(json('package.json').dependencies).filter((name) => /volto|huge|policy/.test(name)),
    ).toEqual([]);
  });

  test('needs no VOLTOCONFIG to follow the file that it named', () => {
    process.env.VOLTOCONFIG = 'config/live.js';
    const { site } = carry(COOKIEPLONE);
    delete process.env.VOLTOCONFIG;
    expect(names(site)).toEqual(['look', 'policy', 'extra']);
  });

  test('gets the packages that its code assumes, but none that neither the project nor Volto had', () => {
    const { project, site, json } = carry(COOKIEPLONE);
    const added = addAssumedPackages(loadProject(site), project);
    // Sass brings a later immutable.
    expect(added).toEqual({ 'is-url': '1.2.4', immutable: '3.8.2' });
    expect(json('package.json').devDependencies).toMatchObject({
      'is-url': '1.2.4',
      'portico-tools': 'file:b.tgz',
    });
  });

  test("of an older project has that project's config, paths, hidden files and ignore rules", () => {
    const { site, json } = carry(
      volto(
        { addons: ['local:extra'] },
        {
          'src/config.js': '',
          'src/lib/a.js': '',
          ...addonFiles('src/addons/local'),
          'jsconfig.json': {
            compilerOptions: { baseUrl: 'src', paths: { 'lib/*': ['lib/*'], gone: ['addons/gone'] } },
          },
          'public/.well-known/security.txt': 'x',
          '.gitignore': '.env\n',
        },
      ),
    );
    const { layers } = loadProject(site);
    expect(layers.map(({ entry }) => path.relative(site, entry))).toEqual([
      'src/addons/local/src/index.js',
      'src/config.js',
    ]);
    expect(Object.keys(json('tsconfig.json').compilerOptions.paths)).toEqual(['lib/*', 'local', 'local/*']);
    expect(isFile(path.join(site, 'public/.well-known/security.txt'))).toBe(true);
    expect(readFileSync(path.join(site, '.gitignore'), 'utf8')).toMatch(/^var\/$.*^\.env$/ms);
  });
});

test('links are followed inside the project, and told of where they loop, dangle or lead out', () => {
  const root = makeFolder(volto({}, { 'shared/a.js': '' }));
  mkdirSync(path.join(root, 'src'));
  const links = { inside: '../shared', loop: '.', dangling: 'nothing', outside: makeFolder({ secret: '' }) };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, path.join(root, 'src', name));
  const { files, leftBehind } = readVoltoProject(root);
  expect(files).toEqual(['shared/a.js', 'src/inside/a.js']);
  expect(leftBehind.map(({ subject }) => subject)).toEqual([
    'package.json',
    'src/dangling',
    'src/loop',
    'src/outside',
  ]);
});
