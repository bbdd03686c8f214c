import fc from 'fast-check';
import { formatPo, parsePo, translationsOf } from './po';

const SAMPLE = String.raw`# About this file
msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2);\n"

# Checked
#: a.js
msgid "Say \"a\\b\"\n"
msgstr ""
"Für "
"\"a\\b\"\n"

#, fuzzy, no-wrap
#| msgid "Old"
msgid "Unsure"
msgstr "Vielleicht"

msgid "Empty"
msgstr ""

msgctxt "month"
msgid "May"
msgstr "Mai"

msgid "One file"
msgid_plural "Files"
msgstr[0] "plik"
msgstr[1] "pliki"
msgstr[2] "plików"

#~| msgid "Going"
#~ msgid "Gone"
#~ msgstr "Weg"

# A last word
`;

const parse = (content) => parsePo(Buffer.from(content), 'de.po');

test('uses escaped and continued text, but no fuzzy, empty, obsolete or contextual entry', () => {
  expect([...translationsOf(parse(SAMPLE))]).toEqual([['Say "a\\b"\n', 'Für "a\\b"\n']]);
});

test('loses no entry, form or comment on the way back to a file', () => {
  const written = formatPo(parse(SAMPLE));
  const kept = SAMPLE.split('\n').filter((line) => /^(#|msgctxt|msgid_plural|msgstr\[|"Plural)/.test(line));
  for (const line of kept) expect(written).toContain(line);
  expect(translationsOf(parse(written))).toEqual(translationsOf(parse(SAMPLE)));
  expect(formatPo(parse(written))).toBe(written);
});

test.each([
  ['a byte order mark and CRLF', `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
  ['UTF-16, big end first', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le').swap16()],
  ['a declared legacy charset', Buffer.from(SAMPLE.replace('UTF-8', 'ISO-8859-2'), 'latin1')],
  ['a mark that contradicts the header', `\ufeff${SAMPLE.replace('UTF-8', 'ISO-8859-1')}`],
])('reads a file with %s as it does a clean one', (_how, content) => {
  expect(formatPo(parse(content))).toBe(formatPo(parse(SAMPLE)));
});

test('reads the unescaped quotes that Volto allows in a volto.po', () => {
  const file = parsePo(Buffer.from('msgid "A"\nmsgstr "<a href="/x">\\"b\\"</a>"\n'), 'de/volto.po');
  expect(translationsOf(file).get('A')).toBe('<a href="/x">"b"</a>');
});

test('refuses bytes that are not in the declared charset', () => {
  expect(() => parse(Buffer.from(SAMPLE, 'latin1'))).toThrow(/de\.po: It cannot be read as UTF-8/);
});

test.each([
  ['msgid "A"\nmsgstr "a"\n\nmsgid "B"\nmsgstr "say "b" now"\n', /de\.po, at or after the entry "B".*line 5/],
  ['msgid "A"\nmsgstr "a\n\nmsgid "B"\nmsgstr "b"\n', /de\.po, at or after the entry "A"/],
  ['msgid "A"\nmsgstr "a"\n\nmsgid "A"\nmsgstr "b"\n', /de\.po: Duplicate.*"A"/],
  ['msgid "A"\n\nmsgid "B"\nmsgstr "b"\n', /de\.po, .*A msgstr is missing at line 3/],
  ['msgid "A"\nmsgstr "a"\n\nmsgid "B"\n', /entry "B": A msgstr is missing/],
  ['msgid "A"\nmsgstr "a"\n\nmsgstr "b"\n', /entry "A": A msgstr is out of place at line 4/],
  ['msgid "A"\nmsgstr "a"\n# Note\n"b"\n', /entry "A": A text belongs to no msgid or msgstr at line 4/],
])('names the file and the entry of a syntax error', (content, message) => {
  expect(() => parse(content)).toThrow(message);
});

test('carries any text through a file unchanged', () => {
  const tricky = fc.constantFrom(
    '"',
    '\\',
    '\n',
    '\t',
    '\r',
    '#',
    ' ',
    'n',
    '__proto__',
    '😀',
    'ß',
    "'",
    '{',
  );
  const text = fc.string({ unit: tricky, minLength: 1 }).filter((value) => value.trim() !== '');
  const pairs = fc.uniqueArray(fc.tuple(text, text), { selector: ([id]) => id });
  const property = fc.property(pairs, (entries) => {
    const table = Object.fromEntries(entries.map(([msgid, value]) => [msgid, { msgid, msgstr: [value] }]));
    const written = formatPo({ charset: 'utf-8', headers: {}, translations: { '': table } });
    expect(translationsOf(parse(written))).toEqual(new Map(entries));
  });
  fc.assert(property, { seed: 41, numRuns: 200 });
});
