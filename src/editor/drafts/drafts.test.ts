/** @jest-environment jsdom */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { draftPrefix, listDrafts, writeDraft } from './storage';

const draft = (changes: Record<string, unknown>, savedAt = '2026-01-01T00:00:00.000Z') => ({
  savedAt,
  changes,
  base: {},
  omitted: [],
});
const prefix = draftPrefix('ana', 'uid');

afterEach(() => localStorage.clear());

test('a draft in format 1 opens whole, under the key that it was stored with', () => {
  const text = readFileSync(path.join(__dirname, 'fixtures/format-1.json'), 'utf8');
  localStorage.setItem('portico:draft::ana:uid:tab', text);
  const { format, ...stored } = JSON.parse(text);
  expect(format).toBe(1);
  expect(listDrafts(prefix)).toEqual([{ key: 'portico:draft::ana:uid:tab', draft: stored }]);
});

test('drafts are kept per user and item, the newest first', () => {
  writeDraft(`${prefix}1`, draft({ title: 'old' }));
  writeDraft(`${prefix}2`, draft({ title: 'new' }, '2026-02-01T00:00:00.000Z'));
  writeDraft(`${draftPrefix('ana:uid', 'x')}1`, draft({ title: 'another user' }));
  writeDraft(`${draftPrefix('ana', 'uid2')}1`, draft({ title: 'another item' }));
  expect(listDrafts(prefix).map((stored: any) => stored.draft.changes.title)).toEqual(['new', 'old']);
});

test.each([
  ['{"format":2,"anything":1}', 'newer'],
  ['{"format":1,"savedAt":"2026', 'damaged'],
  ['{"format":1,"savedAt":"2026","changes":[],"base":{}}', 'damaged'],
  ['{"format":1,"savedAt":"never","changes":{},"base":{}}', 'damaged'],
  ['{"format":1,"savedAt":"2026-01-01","changes":{"blocks_layout":{"items":1}},"base":{}}', 'damaged'],
  ['null', 'damaged'],
])('%s is reported as %s and left as it is', (text, verdict) => {
  localStorage.setItem(`${prefix}1`, text);
  expect(listDrafts(prefix)[0].draft).toBe(verdict);
  expect(localStorage.getItem(`${prefix}1`)).toBe(text);
});

test('a large file is left out and named, and the text is kept', () => {
  const file = (length: number) => ({ encoding: 'base64', data: 'A'.repeat(length) });
  expect(writeDraft(`${prefix}1`, draft({ title: 'T', image: file(2_000_000), icon: file(8) }))).toBe(true);
  expect(listDrafts(prefix)[0].draft).toMatchObject({
    changes: { title: 'T', icon: file(8) },
    omitted: ['image'],
  });
});

test('a full storage is reported, and the last draft stays', () => {
  writeDraft(`${prefix}1`, draft({ title: 'fits' }));
  expect(writeDraft(`${prefix}1`, draft({ title: 'x'.repeat(6_000_000) }))).toBe(false);
  expect(listDrafts(prefix)[0].draft).toMatchObject({ changes: { title: 'fits' } });
});
