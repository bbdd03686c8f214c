import path from 'node:path';
import { addonFiles, makeFolder } from '../../../tests/support/folder';
import { PACKAGE_SRC } from '../package-root';
import { loadProject } from './project';
import { resolveShadow } from './shadows';

const load = (addons, files = {}) => loadProject(makeFolder({ 'package.json': { addons }, ...files }));
const places = ({ root, addons }) => addons.map((addon) => path.relative(root, addon.root));

afterEach(() => delete process.env.ADDONS);

describe('finding add-ons', () => {
  test('finds them installed, scoped, nested under another, and in addons/, which wins', () => {
    const project = load(['@org/one', 'local'], {
      ...addonFiles('node_modules/@org/one', { addons: ['inner'] }),
      ...addonFiles('node_modules/@org/one/node_modules/inner'),
      ...addonFiles('node_modules/local'),
      ...addonFiles('addons/local'),
    });
    expect(places(project)).toEqual([
      'node_modules/@org/one/node_modules/inner',
      'node_modules/@org/one',
      'addons/local',
    ]);
  });

  test("follows paths, in Volto's layout and from a file with comments", () => {
    const project = load(['deep'], {
      'jsconfig.json': `{ // checked out
        "compilerOptions": { "baseUrl": "src", "paths": { "deep": ["addons/repo/packages/deep/src"], "~/*": ["./*"], } } }`,
      'src/addons/repo/packages/deep/package.json': { name: 'deep', main: 'src/index.js' },
      'src/addons/repo/packages/deep/src/index.js': '',
    });
    expect(places(project)).toEqual(['src/addons/repo/packages/deep']);
    expect(project.aliases['~']).toEqual([path.join(project.root, 'src')]);
  });

  test('adds those in ADDONS after the listed ones', () => {
    process.env.ADDONS = 'b:extra; portico-feed;';
    const { addons } = load(['a'], { ...addonFiles('addons/a'), ...addonFiles('addons/b') });
    expect(addons.map(({ name, loaders }) => [name, ...loaders])).toEqual([
      ['a'],
      ['b', 'extra'],
      ['portico-feed'],
    ]);
  });

  test('warns of add-ons that need each other', () => {
    const files = {
      ...addonFiles('addons/a', { addons: ['b'] }),
      ...addonFiles('addons/b', { addons: ['a'] }),
    };
    expect(load(['a'], files).warnings).toEqual([expect.stringContaining('a → b → a')]);
  });

  test.each([
    [['gone'], {}, /"gone" is listed but not installed. Run "yarn add gone"/],
    [['a'], addonFiles('addons/a', { addons: ['gone'] }), /"gone" is needed by the add-on "a"/],
    [['a'], { 'addons/a/package.json': { name: 'a', main: 'nope.js' } }, /"a" has no main module/],
    [['../a'], {}, /does not name an add-on/],
    [['a:b;c()'], {}, /does not name an add-on/],
    [[], { 'jsconfig.json': { compilerOptions: { baseUrl: null } } }, /"baseUrl" in .*jsconfig.json must be/],
    [[], { 'jsconfig.json': { compilerOptions: null } }, /"compilerOptions" in .*jsconfig.json must be/],
    [['a'], { 'addons/a/package.json': { main: ['a.js'] } }, /"main" in .*package.json must be a string/],
    ['a', {}, /"addons" in .*package.json must be a list/],
  ])('refuses %j with the cause and the remedy', (addons, files, message) => {
    expect(() => load(addons, files)).toThrow(message);
  });
});

describe('shadows', () => {
  const footer = path.join(PACKAGE_SRC, 'site/frame/Footer.tsx');

  test('the last wins whatever its extension, and each gets the one before it', () => {
    const { root, shadows, warnings } = load(['a', 'b'], {
      ...addonFiles('addons/a', { files: { 'src/customizations/portico-cms/site/frame/Footer.jsx': '' } }),
      ...addonFiles('addons/b', { files: { 'customizations/site/frame/Footer.js': '' } }),
      'src/customizations/portico-cms/site/frame/Footer.tsx': '',
      'src/customizations/README.md': '',
    });
    const [a, b, own] = shadows.map(({ file }) => file);
    expect(shadows.map(({ owner }) => owner)).toEqual(['a', 'b', 'the project']);
    const seen = [path.join(root, 'other.ts'), own, b, a].map((importer) =>
      resolveShadow(shadows, footer, importer),
    );
    expect(seen).toEqual([own, b, a, footer]);
    expect(warnings).toEqual([]);
  });

  test('one that matches nothing is reported with the nearest name', () => {
    const { shadows, warnings } = load(['a'], {
      ...addonFiles('addons/a', { files: { 'src/Badge.jsx': '' } }),
      'customizations/a/Badeg.tsx': '',
      'customizations/portico-cms/site/Footer.tsx': '',
    });
    expect(shadows).toEqual([]);
    expect(warnings).toEqual([
      expect.stringMatching(/customizations\/a\/Badeg.tsx of the project replaces nothing.* a\/Badge.jsx/),
      expect.stringContaining('portico-cms/site/frame/Footer.tsx'),
    ]);
  });
});
