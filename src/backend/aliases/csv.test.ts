import { readCsv, writeCsv } from './csv';

const pairsOf = (bytes: Buffer) => readCsv(bytes).map(({ path, target }) => [path, target]);
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

test.each([
  ['commas', Buffer.from('/città,/a\n"/b,c",/\n')],
  ['semicolons and a byte order mark', Buffer.from('\uFEFF/città;/a\r\n/b,c;/\r\n')],
  ['UTF-16 with tabs', utf16('/città\t/a\r\n/b,c\t/\r\n')],
  ['big-endian UTF-16', utf16('/città\t/a\r\n/b,c\t/\r\n').swap16()],
  ['a Windows code page', Buffer.from('/città;/a\r\n/b,c;/', 'latin1')],
  ['a title row, empty rows and spaces', Buffer.from('\nOld, as it was;New\n;\n/città ; /a\n\n/b,c;/\n;;\n')],
  ['old Mac line ends', Buffer.from('/città;/a\r/b,c;/\r')],
])('a file with %s gives the same aliases', (_name, bytes) => {
  expect(pairsOf(bytes)).toEqual([
    ['/città', '/a'],
    ['/b,c', '/'],
  ]);
});

test('rows are numbered as a spreadsheet shows them', () => {
  expect(readCsv(Buffer.from('old,new\n\n/a,/b\n')).map((row) => row.lineNumber)).toEqual([3]);
});

test('a quote that never closes is refused', () => {
  expect(() => readCsv(Buffer.from('/a,/b\n"/c,/d\n'))).toThrow(/not valid CSV/);
});

test('what is written reads back, and no delimiter can split a formula off a path', () => {
  const alias = {
    path: '/a;=1+1,"x"',
    'redirect-to': '/b',
    datetime: '2030-01-01T00:00:00+00:00',
    manual: false,
  };
  const text = writeCsv([alias]);
  expect(text).toContain('\r\n"/a;=1+1,""x""",/b,');
  expect(readCsv(Buffer.from(text))).toMatchObject([
    { path: alias.path, target: '/b', created: Date.UTC(2030, 0), manual: false },
  ]);
});
