import { readFileSync } from 'node:fs';
import path from 'node:path';
import { addonFiles, makeFolder, poFile, writeFiles } from '../../../tests/support/folder';
import { listFiles } from '../files/paths';
import { i18n } from './i18n';

const PO = 'locales/de/LC_MESSAGES/portico.po';

let log;
beforeEach(() => (log = jest.spyOn(console, 'log').mockImplementation(() => {})));
afterEach(() => log.mockRestore());

function makeSite(files, addons = []) {
  const root = makeFolder({ 'package.json': { name: 'site', addons }, [PO]: poFile({}), ...files });
  return {
    root,
    run: (options = {}) => i18n([root], options),
    read: (name) => readFileSync(path.join(root, name), 'utf8'),
    all: () => listFiles(root).map((file) => readFileSync(file, 'utf8')),
  };
}

test('extracts every form of message, marks those of editors, and passes over tests and what shadows repeat', () => {
  const site = makeSite({
    'src/a.js': `export X from './x'; defineMessages({ a: { id: 'a', defaultMessage: 'A {n}' } });
      export default () => <FormattedMessage id="b" defaultMessage="B" />;`,
    'src/View.tsx': `t({ id: 'Both' }); t({ id: block.title });`,
    'src/Edit.tsx': `t({ id: 'Both' }); msg({ id: 'Secret', description: 'A hint' });`,
    'src/View.test.tsx': `t({ id: 'Tested' });`,
    'src/customizations/site/frame/Footer.tsx': `t({ id: 'Log in' });`,
  });
  site.run();
  const template = site.read('locales/portico.pot');
  expect(template.match(/(?<=msgid ").+(?=")/g)).toEqual(['Both', 'Secret', 'a', 'b']);
  expect(template.match(/(?<=editor-only\nmsgid ").+(?=")/g)).toEqual(['Secret']);
  expect(site.read(PO)).toMatch(
    /#\. Description: A hint\nmsgid "Secret".*#\. Default: "A \{n\}"\nmsgid "a"/s,
  );
  expect(log).toHaveBeenCalledWith('  de: 0 of 4 (0%)');
  expect(() => site.run({ check: true, complete: true })).toThrow('lacks 4 of 4');
});

test('keeps a translation and its comment while its message is away, and changes nothing the second time', () => {
  const site = makeSite({
    'src/a.ts': `t({ id: 'New' })`,
    [PO]: `${poFile({})}\n# Mind the tone\nmsgid "Old"\nmsgstr "Alt"\n`,
  });
  const before = site.all();
  expect(() => site.run({ check: true })).toThrow(/portico\.po is out of date/);
  expect(site.all()).toEqual(before);

  site.run();
  expect(site.read(PO)).toContain('# Mind the tone\n#~ msgid "Old"');
  const after = site.all();
  site.run();
  site.run({ check: true });
  expect(site.all()).toEqual(after);

  writeFiles(site.root, { 'src/a.ts': `t({ id: 'Old' })` });
  site.run();
  expect(site.read(PO)).toContain('# Mind the tone\n#: src/a.ts\nmsgid "Old"\nmsgstr "Alt"');
  expect(JSON.parse(site.read('locales/de.json')).Old).toBe('Alt');
});

test('keeps an obsolete translation when a newer one of its id becomes obsolete too', () => {
  const site = makeSite({ [PO]: `${poFile({ Old: 'Zweites' })}\n#~ msgid "Old"\n#~ msgstr "Erstes"\n` });
  site.run();
  expect(site.read(PO)).toContain('# Erstes\n#~ msgid "Old"\n#~ msgstr "Zweites"');
});

test('does not call a file stale because an editor saved it differently', () => {
  const site = makeSite({ 'src/a.ts': `t({ id: 'Two words' })` });
  site.run();
  const saved = site.read(PO).replace('"Two words"', '""\n"Two "\n"words"').replaceAll('\n', '\r\n');
  writeFiles(site.root, { [PO]: Buffer.from(`\ufeff${saved}`, 'utf16le') });
  expect(() => site.run({ check: true })).not.toThrow();
});

test("keeps a site's translation of an add-on's message in force", () => {
  const files = { 'locales/volto.pot': poFile({ Theirs: '' }), [PO]: poFile({ Theirs: 'Ihres' }) };
  const site = makeSite({ ...addonFiles('node_modules/x', { files }), [PO]: poFile({ Theirs: 'Unseres' }) }, [
    'x',
  ]);
  site.run();
  expect(JSON.parse(site.read('locales/de.json')).Theirs).toBe('Unseres');
});

test.each([
  ['Hallo {nome}', /portico\.po, entry "Hi \{name\}": .*\{name\}, but the translation has \{nome\}/],
  ["L'{name}", /apostrophe/],
  ['Hallo {name', /not valid ICU/],
])('refuses the translation %s, and writes nothing', (translation, message) => {
  const site = makeSite({ 'src/a.ts': `t({ id: 'Hi {name}' })`, [PO]: poFile({ 'Hi {name}': translation }) });
  const before = site.all();
  expect(site.run).toThrow(message);
  expect(site.all()).toEqual(before);
});

test('names a source file that cannot be parsed, rather than drop its messages', () => {
  expect(makeSite({ 'src/broken.ts': `t({ id: 'A' }) }` }).run).toThrow('broken.ts');
});

test('keeps translations that only a shadow, a block’s title or an add-on’s shadow uses', () => {
  const shadow = 'src/customizations/site/frame/Footer.tsx';
  const translations = { Imprint: 'Impressum', Facts: 'Fakten', Theirs: 'Ihres' };
  const site = makeSite(
    {
      [shadow]: `t({ id: 'Imprint' })`,
      'customizations/site/frame/Logo.tsx': `t({ id: 'Our logo' })`,
      'src/config.ts': `block = { title: 'Facts' }`,
      ...addonFiles('node_modules/x', { files: { [shadow]: `t({ id: 'Theirs' })` } }),
      [PO]: poFile({ ...translations, Gone: 'Weg' }),
    },
    ['x'],
  );
  site.run();
  expect(JSON.parse(site.read('locales/de.json'))).toMatchObject(translations);
  expect(site.read(PO).match(/(?<=#~ msgid ").+(?=")/g)).toEqual(['Gone']);
  expect(site.read('locales/portico.pot').match(/(?<=msgid ").+(?=")/g)).toEqual(['Imprint', 'Our logo']);
});

test('only warns of a mismatch in catalogues that come from Volto, and goes on', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const site = makeSite({
    'src/a.js': `import '@plone/volto/registry'; t({ id: 'Hi {name}' }); t({ id: 'New' });`,
    [PO]: poFile({ 'Hi {name}': 'Hallo {nome}' }),
  });
  site.run();
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('entry "Hi {name}"'));
  expect(site.read(PO)).toContain('msgid "New"');
  warn.mockRestore();
});
