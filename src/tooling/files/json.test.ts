import { readFileSync } from 'node:fs';
import path from 'node:path';
import { makeFolder } from '../../../tests/support/folder';
import { readJson, setJsonValue } from './json';

const TEXT = '{\n  // Who\n  "name": "Zoë", /* and */ "url": "https://a.test/*",\n}\n';
const fileOf = (content) => path.join(makeFolder({ 'a.json': content }), 'a.json');

test.each([
  ['with comments and a trailing comma', TEXT],
  ['with a byte order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['as UTF-16, big end first and unmarked', Buffer.from(TEXT, 'utf16le').swap16()],
  ['in the Windows code page', Buffer.from(TEXT, 'latin1')],
])('reads a file saved %s', (_how, content) => {
  expect(readJson(fileOf(content))).toEqual({ name: 'Zoë', url: 'https://a.test/*' });
});

test.each([
  ['another code page', Buffer.from('{\n"name": "\xb0\xe3\xbb\xd7"}', 'latin1')],
  ['UTF-8 with a stray byte', Buffer.from('{"a": "\xeb",\n"name": "Zo\xc3\xab"}', 'latin1')],
])('does not guess at %s', (_how, content) => {
  expect(() => readJson(fileOf(content))).toThrow(/a\.json, line 2, is in an unknown encoding/);
});

test('names the file and the line of a syntax error', () => {
  expect(() => readJson(fileOf('{\n"a": 1\n"b": 2}'))).toThrow(
    /a\.json, line 3, is not valid JSON: comma expected/,
  );
});

test('keeps comments when it sets a value', () => {
  const file = fileOf(TEXT);
  setJsonValue(file, ['paths', 'x'], ['./x']);
  expect(readJson(file)).toMatchObject({ name: 'Zoë', paths: { x: ['./x'] } });
  expect(readFileSync(file, 'utf8')).toMatch(/\/\/ Who.*\/\* and \*\//s);
});
