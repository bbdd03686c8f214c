import { makeFolder, poFile } from '../../../tests/support/folder';
import { editorOnlyIds, languagesOf, mergeCatalogues } from './merge';

const withCatalogues = (languages) =>
  makeFolder(
    Object.fromEntries(
      Object.entries(languages).map(([name, entries]) => [
        `locales/${name}/LC_MESSAGES/volto.po`,
        poFile(entries),
      ]),
    ),
  );
const merged = (roots, language) => Object.fromEntries(mergeCatalogues(roots, language));

test('a later package wins, and an empty entry overrides nothing', () => {
  const [core, a, b, project] = ['X', 'Y', '', 'Z'].map((text) => withCatalogues({ de: { Word: text } }));
  expect(merged([core, a, b], 'de')).toEqual({ Word: 'Y' });
  expect(merged([core, a, b, project], 'de')).toEqual({ Word: 'Z' });
});

test("an id that an add-on's catalogue holds twice does not stop a build", () => {
  const addon = makeFolder({
    'locales/de/LC_MESSAGES/volto.po': `${poFile({ A: 'one' })}\nmsgid "A"\nmsgstr "two"\n`,
  });
  expect(merged([addon], 'de')).toEqual({ A: 'two' });
});

test('takes every spelling of a language for one', () => {
  const roots = [
    withCatalogues({ pt_BR: { A: 'a' }, zh_Hant_HK: {}, 'sr@latn': {} }),
    withCatalogues({ 'pt-br': { B: 'b' } }),
    withCatalogues({ 'pt-BR': { C: 'c' } }),
  ];
  expect(languagesOf(roots)).toEqual(['pt-BR', 'sr-Latn', 'zh-Hant-HK']);
  expect(merged(roots, 'pt-BR')).toEqual({ A: 'a', B: 'b', C: 'c' });
});

test('a regional catalogue builds on its language, and does not override it', () => {
  const roots = [
    withCatalogues({ de: { Street: 'Straße', Yes: 'Ja' } }),
    withCatalogues({ de_CH: { Street: 'Strasse' } }),
  ];
  expect(merged(roots, 'de-CH')).toEqual({ Street: 'Strasse', Yes: 'Ja' });
  expect(merged(roots, 'de')).toEqual({ Street: 'Straße', Yes: 'Ja' });
});

test('refuses a folder that names no language', () => {
  expect(() => languagesOf([withCatalogues({ 'de copy': {} })])).toThrow(/de copy.*names no language/);
});

test("keeps a message for editors only while no package's public pages use it", () => {
  const core = makeFolder({
    'locales/a.pot': ['Save', 'Title'].map((id) => `#, editor-only\nmsgid "${id}"\nmsgstr ""\n`).join('\n'),
  });
  const addon = makeFolder({ 'locales/volto.pot': poFile({ Title: '' }) });
  expect([...editorOnlyIds([core])]).toEqual(['Save', 'Title']);
  expect([...editorOnlyIds([core, addon])]).toEqual(['Save']);
});
