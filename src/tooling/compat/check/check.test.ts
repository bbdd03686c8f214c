import { addonFiles, makeFolder } from '../../../../tests/support/folder';
import { loadProject } from '../../addons/project';
import { findLacks } from '../check';
import { transform } from '../transform/transform';

function lacksOf(files: Record<string, string | object>) {
  const project = loadProject(makeFolder({ 'package.json': {}, ...files }));
  return findLacks(project.layers, project).map(({ kind, file, message }) => [
    kind,
    file,
    /"(.*?)"/.exec(message)?.[1],
  ]);
}

test('the project’s own source is followed, through aliases and into its add-ons', () => {
  expect(
    lacksOf({
      'package.json': { addons: ['volto-x'] },
      'src/config.js': "import '@root/parts'; import '@package/gone'; import 'volto-x/Deep';",
      'src/parts/index.js': "import '@plone/volto/nope'; import 'lodash/nope'; import 'lodash/map';",
      ...addonFiles('node_modules/volto-x', { files: { 'src/Deep.jsx': "import './gone.svg';" } }),
    }),
  ).toEqual([
    ['file', 'src/config.js', '@package/gone'],
    ['volto', 'src/parts/index.js', '@plone/volto/nope'],
    ['file', 'src/parts/index.js', 'lodash/nope'],
    ['file', 'src/Deep.jsx', './gone.svg'],
  ]);
});

test('style sheets are followed to their partials, packages, fonts and pictures', () => {
  expect(
    lacksOf({
      'src/config.js': "import './a.scss'; import './b.less';",
      'src/a.scss': `@use 'sass:math'; @import 'parts/one', 'parts/two'; // @import 'commented';
        a { b: url(https://a.test/x.png), url(/public.png), url("#{$folder}/x.png"), url('./here.png?v=1'); }`,
      'src/here.png': '',
      'src/parts/_one.scss': "@import '~@fonts/absent/index.css'; a { b: url(./gone.woff2) }",
      'src/b.less': `@import (multiple) '../../theme.config'; @import (optional) 'maybe';
        @import '~semantic-ui-less/definitions/elements/button'; @import '~@plone/volto/../theme/x';`,
      'src/theme/_main.scss': "@forward 'lost';",
    }),
  ).toEqual([
    ['file', 'src/theme/_main.scss', 'lost'],
    ['file', 'src/a.scss', 'parts/two'],
    ['volto', 'src/b.less', '@plone/volto/../theme/x'],
    ['package', 'src/parts/_one.scss', '@fonts/absent'],
    ['file', 'src/parts/_one.scss', './gone.woff2'],
  ]);
});

test('a name that a file does not export is found, also behind an index', () => {
  expect(
    lacksOf({
      'src/config.js': `import A, { b, c, d } from './parts'; import { e } from './old'; A(b, c, d, e);`,
      'src/parts/index.js': "export * from './b'; export * from '.'; export c from './b';",
      'src/parts/b.js': 'export const b = 1; export default 2;',
      'src/old.js': 'module.exports = {};',
    }),
  ).toEqual([
    ['export', 'src/config.js', 'default'],
    ['export', 'src/config.js', 'd'],
  ]);
});

test('a syntax error is one lack among the others', () => {
  const files = { 'src/config.js': "import './a'; import './b';", 'src/a.js': 'const = ;' };
  expect(lacksOf(files).map(([kind]) => kind)).toEqual(['file', 'syntax']);
});

test('an unused import of a missing file is dropped, as Volto’s compiler drops it', () => {
  const text = "import Gone from './Gone'; import sheet from './a.css';";
  const files = { 'package.json': {}, 'src/config.js': text, 'src/a.css': '' };
  expect(lacksOf(files)).toEqual([]);
  const [site] = loadProject(makeFolder(files)).layers;
  const { code } = transform(text, site.entry!, site);
  expect(code).not.toContain('Gone');
  expect(code).toContain("from './a.css'");
});
