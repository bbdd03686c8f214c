import fc from 'fast-check';
import { applyDefaults } from '../../../config';
import { readRedirects, writeRedirects } from './redirects-file';

const read = (file: string | Buffer) => readRedirects(Buffer.from(file));
const pairs = (file: string | Buffer) => {
  const { redirects, faults } = read(file);
  expect(faults).toEqual([]);
  return redirects.map(({ path, target }) => [path, target]);
};

const CLEAN = '/old,/new\n/größe,https://example.org/a\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['clean', CLEAN],
  ['with semicolons', CLEAN.replaceAll(',', ';')],
  ['with a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['as tabbed UTF-16', utf16(`\uFEFF${CLEAN.replaceAll(',', '\t')}`)],
  ['as big-endian UTF-16', utf16(`\uFEFF${CLEAN}`).swap16()],
  ['as UTF-16 without a mark', utf16(CLEAN)],
  ['under a title and a header', `Moves, May, final;\n;\nOld;New\n${CLEAN.replaceAll(',', ';')}`],
  ['with a line that names the delimiter', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
  ['with empty rows and columns', ',,\n,/old,/new,\n\n , ,\n,/größe,https://example.org/a,\n'],
  ['with quotes, spaces and closing slashes', '"/old/", "/new"\n /gr%C3%B6%C3%9Fe ,https://example.org/a'],
  [
    'with named columns in another order',
    'Note,New path,Old path\nx,/new,/old\n,https://example.org/a,/größe',
  ],
  ['with a row that stands twice', `${CLEAN}/old,/new\n`],
])('a file %s gives the same redirects', (_name, file) => {
  expect(pairs(file)).toEqual([
    ['/old', '/new'],
    ['/größe', 'https://example.org/a'],
  ]);
});

test('each bad row is named as the spreadsheet numbers it', () => {
  expect(read('Old,New\nfirst,/x\n\n/a,/b\n/c\n/d,/d\n/a,/e\n/f,javascript:x\n').faults).toEqual([
    { row: 2, fault: 'source', value: 'first' },
    { row: 5, fault: 'target', value: '' },
    { row: 6, fault: 'loop', value: '/d' },
    { row: 7, fault: 'repeated', value: '/a' },
    { row: 8, fault: 'target', value: 'javascript:x' },
  ]);
});

test.each([
  ['a legacy code page', Buffer.from(CLEAN, 'latin1'), { reason: 'encoding', row: 2 }],
  ['a workbook', Buffer.from('PK\x03\x04…'), { reason: 'workbook' }],
  ['a header alone', 'old path,new path\n', { reason: 'empty' }],
  ['an open quote', '/a,/b\n"/c,/d\n', { reason: 'quotes', row: 2 }],
])('%s is refused with its cause', (_name, file, error) => {
  expect(() => read(file)).toThrow(expect.objectContaining(error));
});

test('no downloaded cell can become a formula', () => {
  const file = writeRedirects([{ path: '=1+1', 'redirect-to': '@SUM(A1)\nx', datetime: ' -2' }]);
  expect(file).toContain(`"'=1+1","'@SUM(A1)\nx","' -2"`);
});

test('a download reads back as it was', () => {
  const path = fc.stringMatching(/^([a-zä日 ,;"|'=%]|%20|%25){0,8}[a-z]$/);
  fc.assert(
    fc.property(fc.uniqueArray(path, { minLength: 1 }), path, (names, target) => {
      const aliases = names.map((name) => ({ path: `/old/${name}`, 'redirect-to': `/new/${target}` }));
      expect(pairs(writeRedirects(aliases))).toEqual(
        aliases.map((alias) => [alias.path, alias['redirect-to']]),
      );
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('an address on another site with a line break in it is a bad row', () => {
  expect(read('/old,"https://example.org/a\nb"').faults).toMatchObject([{ row: 1, fault: 'target' }]);
});

test('a redirect to the site root, which Plone reports with an empty target, reads back', () => {
  expect(pairs(writeRedirects([{ path: '/home', 'redirect-to': '' }]))).toEqual([['/home', '/']]);
});

test('rows without their slashes are reported, not taken for titles', () => {
  expect(read('from,to\nsummer,news/summer\nold-shop,shop\n/a,/b\n').faults).toEqual([
    { row: 2, fault: 'source', value: 'summer' },
    { row: 3, fault: 'source', value: 'old-shop' },
  ]);
});

test('an old address is refused only where its screen would keep it', () => {
  applyDefaults();
  expect(read('/shop/search,/a\n/shop/edit,/a\n').faults).toEqual([
    { row: 2, fault: 'screen', value: '/shop/edit' },
  ]);
});
