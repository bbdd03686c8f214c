import { readFileSync } from 'node:fs';
import path from 'node:path';
import { compile } from 'sass';
import { addonFiles, makeFolder } from '../../../../tests/support/folder';
import { loadProject } from '../../addons/project';
import { PACKAGE_SRC } from '../../package-root';
import { assetModule } from '../icons/assets';
import { inlineModule } from '../transform/source';
import { findAssetShadows } from './asset-shadows';
import { findVoltoTheme } from './detect';
import { writeInsertionPoint } from './insertion-points';
import { sheetsWithoutTheme } from './partials-without-theme';
import { ReplacementPlugin } from './replacement-plugin';
import { replacementsFor } from './replacements';

function site(manifest = {}, addons: Record<string, object> = {}, files = {}) {
  const installed = Object.entries(addons).map(([name, own]) =>
    addonFiles(`node_modules/${name}`, { files: own as any }),
  );
  return loadProject(
    makeFolder(
      Object.assign({ 'package.json': { addons: Object.keys(addons), ...manifest }, ...files }, ...installed),
    ),
  );
}

const inSource = (file: string) => path.join(PACKAGE_SRC, file);

describe("Volto's markup", () => {
  test('is not used for add-ons alone, nor for a leftover src/theme.js', () => {
    expect(
      findVoltoTheme(site({}, { 'volto-x': {} }, { 'src/theme.js': "import '@plone/volto/theme';" })),
    ).toBeUndefined();
  });

  test("is used with the theme key, whose theme.config and entry win over the project's", () => {
    const files = { 'src/theme/theme.config': '', 'src/customizations/@root/theme.js': '' };
    const project = site(
      { theme: 'volto-x' },
      { 'volto-x': files },
      { 'theme/theme.config': '', 'src/theme.js': '' },
    );
    const { src } = project.addons[0];
    expect(findVoltoTheme(project)).toEqual({
      config: path.join(src, 'theme/theme.config'),
      entry: path.join(src, 'customizations/@root/theme.js'),
    });
    expect(project.warnings).toEqual([]);
  });

  test("is used with a project's own Semantic theme", () => {
    const project = site({}, {}, { 'theme/theme.config': '', 'src/theme.js': '' });
    expect(findVoltoTheme(project)?.entry).toBe(path.join(project.root, 'src/theme.js'));
  });

  test('has, for each part that it replaces, what other modules import from that part', () => {
    const names = (file: string) =>
      [
        ...readFileSync(file, 'utf8').matchAll(
          /^export (?:function (\w+)|(default)|const (\w+)|\{ (?:\w+ as )?(\w+))/gm,
        ),
      ].map((found) => found.slice(1).find(Boolean));
    for (const { original, file } of replacementsFor({ shadows: [] }, true)) {
      expect(names(original)).not.toEqual([]);
      expect({ file, names: names(file) }).toEqual({ file, names: expect.arrayContaining(names(original)) });
    }
  });
});

describe('shadows', () => {
  const shadowOf = (name: string) =>
    site({}, {}, { [`src/customizations/volto/${name}`]: 'export default () => null;' });

  function resolver(project, hasTheme: boolean) {
    const plugin = new ReplacementPlugin(replacementsFor(project, hasTheme), project.shadows);
    return (file: string, importer: string) => plugin.choose(file, importer) ?? file;
  }

  test.each([
    ['theme/Image/Image', 'ui/Image.tsx', 'compat/theme/bridges/Image.tsx'],
    ['theme/Icon/Icon', 'ui/Icon.tsx', 'compat/theme/bridges/Icon.tsx'],
    ['manage/UniversalLink/UniversalLink', 'ui/Link.tsx', 'compat/theme/bridges/Link.ts'],
  ])("of %s reach public pages, and not Portico's screens", (name, part, bridge) => {
    const project = shadowOf(`components/${name}.jsx`);
    const resolve = resolver(project, false);
    expect(project.warnings).toEqual([]);
    expect(resolve(inSource(part), inSource('blocks/teaser/Body.tsx'))).toBe(inSource(bridge));
    expect(resolve(inSource(part), inSource('manage/contents/Listing.tsx'))).toBe(inSource(part));
    expect(resolver(site(), false)(inSource(part), inSource('blocks/teaser/Body.tsx'))).toBe(inSource(part));
  });

  test('of RenderBlocks replace the renderer that is in the registry', () => {
    expect(shadowOf('components/theme/View/RenderBlocks.jsx').shadows[0].target).toBe(
      inSource('compat/theme/blocks/Renderer.tsx'),
    );
  });

  test("get Volto's markup as their original, which itself gets Portico's part", () => {
    const project = shadowOf('components/theme/View/DefaultView.jsx');
    const resolve = resolver(project, true);
    const [{ target, file }] = project.shadows;
    const markup = inSource('compat/theme/views/DefaultView.tsx');
    expect(resolve(target, file)).toBe(markup);
    expect(resolve(file, markup)).toBe(target);
  });

  test('of an icon replace that one alone, also where two names have one drawing', () => {
    const project = shadowOf('icons/zoom.svg');
    expect(project.warnings).toEqual([]);
    expect([...findAssetShadows(project.layers).keys()]).toEqual([
      inlineModule(assetModule('@plone/volto/icons/zoom.svg')!),
    ]);
    expect(assetModule('@plone/volto/icons/zoom.svg')).not.toBe(assetModule('@plone/volto/icons/search.svg'));
  });
});

describe("add-ons' Sass partials", () => {
  const main = (css: string) => ({ 'src/theme/_main.scss': css });
  const cssOf = (file: string) => compile(file, { style: 'compressed', silenceDeprecations: ['import'] }).css;

  test("reach a theme in order, with the project's last and without the theme's own", () => {
    const addons = {
      'volto-a': main('a{top:0}'),
      'volto-theme': main('b{top:0}'),
      'volto-c': main('c{top:0}'),
    };
    const project = site({ theme: 'volto-theme' }, addons, main('d{top:0}'));
    expect(cssOf(writeInsertionPoint(project, 'main'))).toBe('a{top:0}c{top:0}d{top:0}');
    expect(sheetsWithoutTheme(project)).toEqual([]);
  });

  test("are loaded without a theme too, with the usual widths and without a theme's mixins", () => {
    const files = {
      ...main('a{top:$own;width:$tablet-breakpoint;@include body-text(1)}'),
      'src/theme/_variables.scss': '$own: 2px;',
    };
    expect(sheetsWithoutTheme(site({}, { 'volto-a': files })).map(cssOf)).toEqual(['a{top:2px;width:768px}']);
  });

  test('that need more of a theme are left out, with a warning that names the cause', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const project = site({}, { 'volto-a': main('a{top:$unknown}'), 'volto-b': main('b{top:0}') });
    expect(sheetsWithoutTheme(project).map(cssOf)).toEqual(['b{top:0}']);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/volto-a\/src\/theme\/_main\.scss is left out.*\$unknown/)],
    ]);
    warn.mockRestore();
  });
});
