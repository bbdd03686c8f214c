import { readFileSync } from 'node:fs';
import path from 'node:path';
import { addonFiles, makeFolder } from '../../../tests/support/folder';
import { loadProject } from '../addons/project';
import { PACKAGE_SRC } from '../package-root';
import { checkAddon } from './check';
import { parseSvg } from './icons/svg';
import { scopeSheet, sheetOf } from './styles/semantic';
import { parseProgram } from './transform/source';
import { transform } from './transform/transform';
import { adaptForVolto } from './webpack';

/** A site with one add-on, whose `src` holds these files. */
function siteWith(sources: Record<string, string>) {
  const files = Object.fromEntries(Object.entries(sources).map(([name, text]) => [`src/${name}`, text]));
  const project = loadProject(
    makeFolder({ 'package.json': { addons: ['volto-x'] }, ...addonFiles('node_modules/volto-x', { files }) }),
  );
  const [addon] = project.addons;
  function compile(name: string) {
    const file = path.join(addon.src, name);
    const result = transform(sources[name], file, addon);
    expect(parseProgram(result.code, file).errors).toEqual([]);
    return { ...result, code: result.code.replaceAll(PACKAGE_SRC, '~').replaceAll(addon.src, '.') };
  }
  return { project, compile };
}

const compile = (text: string, name = 'a.jsx') => siteWith({ [name]: text }).compile(name);

describe('imports', () => {
  test('each name comes from its own file, and lines keep their numbers', () => {
    const { code } = compile("import {\n  Icon as I,\n  Toast\n} from '@plone/volto/components';\n<I />;");
    expect(code).toBe('import { Icon as I } from "~/compat/components/Icon";\n\n\n\n<I />;');
  });

  test('a package that Portico has is left alone but for what it has dropped', () => {
    expect(
      compile("import { injectIntl, FormattedDate } from 'react-intl'; injectIntl(FormattedDate);").code,
    ).toContain(
      'import { injectIntl as injectIntl } from "~/compat/packages/intl"; import { FormattedDate as FormattedDate } from "react-intl";',
    );
  });

  test('names that are only types need nothing', () => {
    const text =
      "import { ConfigType } from '@plone/registry'; export default (config: ConfigType) => config;";
    expect(compile(text, 'a.ts')).toMatchObject({ lacks: [], code: expect.not.stringContaining('import') });
  });

  test('exports are passed on in every form', () => {
    const { code } = compile(
      "export I from '@plone/volto/components/theme/Icon/Icon'; export { Toast as T } from '@plone/volto/components';",
    );
    expect(code).toContain('export { Icon as I } from');
    expect(code).toContain('export { Toast as T } from');
  });

  test.each([
    [
      "import { Nope } from '@plone/volto/components'; Nope();",
      'the export "Nope" of "@plone/volto/components"',
    ],
    [
      "import { constructor } from '@plone/volto/helpers'; constructor();",
      'the export "constructor" of "@plone/volto/helpers"',
    ],
    ["import x from '@plone/volto/icons/nope.svg'; x();", 'the module "@plone/volto/icons/nope.svg"'],
    ["import '@plone/volto/nope';", 'the module "@plone/volto/nope"'],
    ["import('@plone/volto-slate/nope');", 'the module "@plone/volto-slate/nope"'],
    ["require('@plone/volto/nope');", 'the module "@plone/volto/nope"'],
    ["export * from '@plone/volto/nope';", 'the module "@plone/volto/nope"'],
    [
      "import { ToastContainer } from 'react-toastify'; ToastContainer();",
      'the export "ToastContainer" of "react-toastify"',
    ],
  ])('%s is refused with the add-on, file and name', (text, lack) => {
    expect(compile(text).lacks).toEqual([
      `volto-x imports, in src/a.jsx, ${lack}, which Portico does not have.`,
    ]);
  });
});

describe('splitting', () => {
  const files = { 'Edit.jsx': "import './edit.css';", 'edit.css': '', 'View.jsx': '', 'Widget.jsx': '' };
  const imports =
    "import Edit from './Edit'; import View from './View'; import { Widget } from 'volto-x/Widget';";

  test('edit sides and widgets are loaded lazily, and their style sheets stay', () => {
    const index = `${imports} export default (c) => { c.x = { edit: Edit, view: View }; c.widgets.widget.w = Widget; };`;
    const { code } = siteWith({ ...files, 'index.js': index }).compile('index.js');
    expect(code.match(/(?<=var )\w+(?= = __lazy)/g)).toEqual(['Edit', 'Widget']);
    expect(code).not.toMatch(/from ['"]\.\/Edit/);
    expect(code).toContain("import View from './View'");
    expect(code).toContain('import "./edit.css"');
  });

  test('a component that is also used in another way stays', () => {
    const index = `${imports} export default { edit: Edit, schemaEnhancer: Edit.schemaEnhancer };`;
    expect(siteWith({ ...files, 'index.js': index }).compile('index.js').code).not.toContain('__lazy');
  });

  test('a loadable learns the name of its chunk', () => {
    const head = "import loadable from '@loadable/component';";
    expect(compile(`${head} loadable(() => import('./B'));`).code).toMatch(
      /webpackChunkName: ("B-\w+").*, \{\}, \1\)/,
    );
    expect(
      compile(`${head} loadable(() => import(/* webpackChunkName: "own" */ './B'), { ssr: false },);`).code,
    ).toContain('{ ssr: false }, "own",)');
  });

  test('only the lazy libraries that a file names are built', () => {
    const text = "import { injectLazyLibs } from '@plone/volto/helpers'; injectLazyLibs(['moment', 'own']);";
    expect(compile(text).requests).toEqual(['moment']);
  });
});

describe('shadows', () => {
  test.each(['components', 'volto/components', '@plone/volto/components'])(
    'under %s replace Portico’s part',
    (folder) => {
      const name = `customizations/${folder}/theme/Footer/Footer.jsx`;
      const site = siteWith({ [name]: 'export default function Footer() {}' });
      expect(site.project.shadows).toMatchObject([
        { target: path.join(PACKAGE_SRC, 'site/frame/Footer.tsx') },
      ]);
      expect(site.compile(name).code).toContain(`export { default as Footer } from "./${name}"`);
    },
  );

  test.each(['volto', 'volto-original'])(
    'one that wraps a widget of @plone/%s gets the widget, not the adapter that leads back to it',
    (source) => {
      const { code } = compile(
        `import W from '@plone/${source}/components/manage/Widgets/UrlWidget'; export default W;`,
        'customizations/components/manage/Widgets/UrlWidget.jsx',
      );
      expect(code).toContain('import { UrlWidget as W } from "~/forms/widgets/UrlWidget"');
    },
  );

  test('one that misses, or reaches add-ons alone, is reported, and a part of another is not', () => {
    const { project } = siteWith({
      'customizations/volto/components/theme/Footer/Foter.jsx': '',
      'customizations/volto/components/manage/Toast/Toast.jsx': "import './toast.less';",
      'customizations/volto/components/manage/Toast/toast.less': '',
    });
    expect(project.warnings).toEqual([
      expect.stringMatching(/Toast\.jsx of volto-x applies where add-ons import that module/),
      expect.stringContaining('The nearest module is volto/components/theme/Footer/Footer.'),
    ]);
  });
});

describe('the check', () => {
  test('lists what the files in use lack, and passes over the others', () => {
    const { project } = siteWith({
      'index.js': "import './used'; import './data'; import './gone'; import 'lodash/map'; import 'node:fs';",
      'data.json': '{}',
      'used.js': `import { nope } from '@plone/volto/helpers'; nope();
        import 'not-installed/x'; import 'react-dnd';`,
      'unused.js': "import '@plone/volto/nope';",
      'customizations/components/theme/Nope/Nope.jsx': '',
    });
    expect(checkAddon('volto-x', project)).toEqual([
      expect.stringMatching(/Nope\.jsx of volto-x replaces nothing/),
      expect.stringContaining('in src/index.js, the file "./gone"'),
      expect.stringContaining('in src/used.js, the export "nope"'),
      expect.stringContaining('Run "yarn add --dev not-installed"'),
      expect.stringContaining('Run "yarn add --dev react-dnd@5"'),
    ]);
  });

  test("follows an add-on that is not enabled yet to those it needs, but for Volto's text editor", () => {
    const root = makeFolder({
      'package.json': {},
      ...addonFiles('addons/outer', { addons: ['inner', '@plone/volto-slate:asDefault'] }),
      ...addonFiles('node_modules/inner', { files: { 'src/index.js': "import '@plone/volto/nope';" } }),
    });
    expect(checkAddon('outer', loadProject(root, ['outer']))).toEqual([
      expect.stringMatching(/^inner imports.*"@plone\/volto\/nope"/),
    ]);
    expect(() => loadProject(root, ['absent'])).toThrow('"absent" is not installed');
  });
});

test('a build without code for Volto is left as it is', () => {
  const adapt = (index: string) => {
    const config = { module: { rules: [] }, plugins: [], resolve: { alias: {} } };
    adaptForVolto(config, { project: siteWith({ 'index.js': index }).project, target: 'web' } as any);
    return config;
  };
  expect(adapt("import 'portico-cms';")).toEqual({
    module: { rules: [] },
    plugins: [],
    resolve: { alias: {} },
  });
  expect(adapt("import '@plone/volto/registry';").module.rules).not.toEqual([]);
});

test('Semantic’s sheets lie in a layer, in the theme’s font, with twelve columns and one font format', () => {
  const scoped = (name: string) =>
    scopeSheet(
      readFileSync(
        require
          .resolve('semantic-ui-css/package.json')
          .replace('semantic-ui-css/package.json', sheetOf(name)),
        'utf8',
      ),
    );
  expect(scoped('button')).toMatch(/^@layer blocks\.semantic \{/);
  expect(scoped('button')).not.toContain('Lato');
  expect(scoped('grid')).toMatch(/"six wide"\]\.column \{\s*width: 50%/);
  expect(new Set(scoped('icon').match(/(?<=fonts\/[\w-]+\.)\w+/g))).toEqual(new Set(['woff2']));
});

test('an add-on’s icon becomes attributes and content', () => {
  expect(parseSvg('<?xml?><!-- <svg> --><svg width="10px" height=\'20\'><title>x</title><g/></svg>')).toEqual(
    {
      attributes: { width: '10px', height: '20', viewBox: '0 0 10 20' },
      content: '<g/>',
    },
  );
  expect(() => parseSvg('nonsense')).toThrow('no <svg>');
});
