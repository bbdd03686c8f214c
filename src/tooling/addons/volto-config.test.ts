import path from 'node:path';
import { addonFiles, makeFolder } from '../../../tests/support/folder';
import { loadProject } from './project';

const load = (manifest, files = {}) =>
  loadProject(
    makeFolder({
      'package.json': manifest,
      ...addonFiles('addons/a'),
      ...addonFiles('addons/b'),
      ...addonFiles('addons/c'),
      ...files,
    }),
  );
const names = ({ addons }) => addons.map(({ name }) => name);

afterEach(() => {
  delete process.env.VOLTOCONFIG;
  delete process.env.THEME;
});

test.each([
  ['volto.config.js', "const addons = ['b']; module.exports = { addons, theme: 'b' };"],
  ['volto.config.js', "const addons = ['b']; const theme = 'b'; export { addons, theme };"],
  ['volto.config.js', Buffer.from("\ufeffmodule.exports = {\r\n addons: ['b'], theme: 'b' };", 'utf16le')],
  ['volto.config.mjs', "export default { addons: ['b'], theme: 'b' };"],
  ['registry.config.ts', "const addons: string[] = ['b']; export default { addons, theme: addons[0] };"],
])('%s adds its add-ons after those of package.json, and names the theme', (file, text) => {
  const project = load({ addons: ['a'], theme: 'a' }, { [file]: text });
  expect([names(project), project.theme]).toEqual([['a', 'b'], 'b']);
});

test('VOLTOCONFIG names a file in place of volto.config.js', () => {
  process.env.VOLTOCONFIG = 'config/staging.js';
  const project = load(
    {},
    {
      'volto.config.js': "module.exports = { addons: ['b'] };",
      'config/staging.js': "module.exports = { addons: [require('./last.json').name] };",
      'config/last.json': { name: 'c' },
    },
  );
  expect(names(project)).toEqual(['c']);
});

test('VOLTOCONFIG that names no file is refused', () => {
  process.env.VOLTOCONFIG = 'gone.js';
  expect(() => load({})).toThrow(/VOLTOCONFIG names .*gone.js, which is not a file/);
});

test.each([
  ['module.exports = {', /volto.config.js could not be run: .*volto.config.js:1/s],
  ["throw new Error('no secret')", /volto.config.js could not be run: no secret/],
  ['module.exports = null', /volto.config.js must export an object/],
  ["module.exports = { addons: 'a' }", /"addons" in .*volto.config.js must be a list/],
  ["module.exports = { addons: ['../a'] }", /"..\/a" in .*volto.config.js does not name an add-on/],
  ['module.exports = { theme: {} }', /"theme" in .*volto.config.js must be the name/],
])('refuses %j with the cause', (text, message) => {
  expect(() => load({}, { 'volto.config.js': text })).toThrow(message);
});

test("the theme is THEME's, else an add-on's, else that of package.json", () => {
  const manifest = { addons: ['a', 'b', 'c'], theme: 'a' };
  const policy = { 'addons/c/package.json': { name: 'c', theme: 'b' } };
  expect(load(manifest, { 'volto.config.js': "module.exports = { theme: '' };" }).theme).toBe('a');
  expect(load(manifest, policy).theme).toBe('b');
  process.env.THEME = 'c';
  expect(load(manifest, policy).theme).toBe('c');
});

test('a theme that is not enabled is reported, and not used', () => {
  const { theme, warnings } = load({ addons: ['a'], theme: 'b' });
  expect(theme).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining('The theme "b" in package.json is not used')]);
});

test("~, @package and @root are the project's src, unless its paths say otherwise", () => {
  const { root, aliases } = load(
    {},
    { 'jsconfig.json': { compilerOptions: { paths: { '~/*': ['lib/*'] } } } },
  );
  const folders = ['~', '@package', '@root'].map((name) => path.relative(root, aliases[name][0]));
  expect(folders).toEqual(['lib', 'src', 'src']);
});
