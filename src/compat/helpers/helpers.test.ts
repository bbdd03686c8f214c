import { createIntl } from 'react-intl';
import { applyDefaults } from '../../config';
import { applyVoltoDefaults } from '../defaults';
import { keepRequest } from '../request.server';
import { Api } from './api';
import { addBlock, deleteBlock, insertBlock, moveBlock } from './block-forms';
import {
  applySchemaDefaults,
  blockHasValue,
  getAllBlocks,
  getBlocksFieldname,
  getBlocksHierarchy,
} from './blocks';
import { nestContent } from './content';
import { formatRelativeDate } from './dates';
import { resolveBlockExtensions } from './extensions';
import { languageMap } from './languages';
import {
  checkAndNormalizeUrl,
  expandToBackendURL,
  flattenHTMLToAppURL,
  flattenScales,
  getBaseUrl,
  getFieldURL,
  getView,
} from './url';
import { difference, slugify, toBackendLang, toGettextLang } from './utils';
import { FormValidation } from './validation';
import { normalizeValue } from './vocabularies';

beforeAll(() => applyVoltoDefaults(applyDefaults({ publicURL: 'https://a.test' })));

test('the site root is the empty path, so that add-ons can append to it', () => {
  expect(['/', '/edit', '/news/edit?x'].map(getBaseUrl)).toEqual(['', '', '/news']);
  expect(['/', '/edit', '/news/edit?x', '/news'].map(getView)).toEqual(['view', 'edit', 'edit', 'view']);
});

test('addresses are read from fields and markup', () => {
  expect(getFieldURL([{ '@id': 'https://a.test/x' }, { '@type': 'URL', value: 'https://b.test/' }])).toEqual([
    '/x',
    'https://b.test/',
  ]);
  expect(getFieldURL(undefined)).toBeUndefined();
  expect(flattenHTMLToAppURL('<a href="https://a.test/x">https://a.tester/</a>')).toBe(
    '<a href="/x">https://a.tester/</a>',
  );
  expect(expandToBackendURL('/x/@y')).toBe('https://a.test/++api++/x/@y');
});

test.each([
  ['me@a.test', 'mailto:me@a.test', true],
  ['+49 30 1234', 'tel:+49 30 1234', true],
  ['b.test:8080/x', 'http://b.test:8080/x', true],
  ['/news', '/news', true],
  ['two words', 'http://two words', false],
  ['javascript:alert(1)', 'javascript:alert(1)', false],
])('%s is typed as a link', (text, url, isValid) => {
  expect(checkAndNormalizeUrl(text)).toMatchObject({ url, isValid });
});

test('block forms change without touching the original', () => {
  const form = Object.freeze({
    blocks: { a: { '@type': 'a' }, b: { '@type': 'b' } },
    blocks_layout: { items: ['a', 'b'] },
  });
  const types = (changed) => getAllBlocks(changed).map((block) => block['@type']);
  expect(types(addBlock(form, 'c', -1)[1])).toEqual(['a', 'b', 'c']);
  expect(types(insertBlock(form, 'b', { '@type': 'c' })[1])).toEqual(['a', 'c', 'b']);
  expect(types(moveBlock(form, 0, 1))).toEqual(['b', 'a']);
  expect(types(deleteBlock(deleteBlock(form, 'a'), 'b'))).toEqual(['slate']);
  expect(types(form)).toEqual(['a', 'b']);
  expect([form, { title: '' }, null].map(getBlocksFieldname)).toEqual(['blocks', null, null]);
});

test('an empty text has no value, and any other block has', () => {
  const text = (words: string) => ({ '@type': 'slate', value: [{ type: 'p', children: [{ text: words }] }] });
  expect([text(' '), { '@type': 'slate' }, text('a'), { '@type': 'image' }].map(blockHasValue)).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

test('defaults fill in at every depth, and stored values win even when false', () => {
  const inner = { fieldsets: [{ fields: ['x', 'y'] }], properties: { x: { default: 1 }, y: { default: 2 } } };
  const schema: any = {
    fieldsets: [],
    properties: { on: { default: true }, styles: { widget: 'object', schema: inner } },
  };
  expect(applySchemaDefaults({ data: { on: false, styles: { x: 0 } }, schema })).toEqual({
    on: false,
    styles: { x: 0, y: 2 },
  });
});

test('a block’s variation is resolved, with the default for an unknown one', () => {
  const variation = (name) =>
    resolveBlockExtensions({ '@type': 'listing', variation: name }).resolvedExtensions.variation!.id;
  expect(['summary', 'nope'].map(variation)).toEqual(['summary', 'default']);
});

test('the difference of two lists keeps its positions', () => {
  const found = difference([{ a: 1 }, { a: 1, b: 2 }], [{ a: 1 }, { a: 1 }]) as object[];
  expect([...found]).toEqual([undefined, { b: 2 }]);
});

test('stored choices become options', () => {
  const intl = createIntl({ locale: 'en' });
  const choices = [['a', 'Apple'], { token: 'b', title: 'Bean' }];
  expect(normalizeValue(choices, ['a', { token: 'b' }, 'c'], intl)).toEqual([
    { value: 'a', label: 'Apple' },
    { value: 'b', label: 'Bean' },
    { value: 'c', label: 'c' },
  ]);
  expect(normalizeValue(choices, undefined, intl)).toBeNull();
});

test('names are spelled as each system wants them', () => {
  expect([toGettextLang('pt-br'), toBackendLang('pt_BR'), slugify('A b-c', ['a_b_c'])]).toEqual([
    'pt_BR',
    'pt-br',
    'a_b_c_1',
  ]);
  expect(languageMap.de).toEqual({ nativeName: 'Deutsch', englishName: 'German' });
  expect(formatRelativeDate({ date: '2026-01-01T00:00', relativeTo: '2026-01-04T01:00' })).toBe('3 days ago');
  expect(nestContent({ '@static_behaviors': ['a.b'], 'a.b.c': 1, d: 2 })).toEqual({ 'a.b': { c: 1 }, d: 2 });
});

test('on the server, Api acts as the user only when it is given the request', async () => {
  const client = (who) => ({ request: async ({ op, path }) => `${op} ${path} as ${who}` });
  const response = { locals: { api: client('user'), publicApi: client('visitor') }, vary: jest.fn() };
  const request = { res: response, headers: { cookie: 'a=b' } };
  response.req = request;
  const answers = await new Promise((resolve) =>
    keepRequest(request, response, () =>
      resolve(Promise.all([new Api(request).post('/a'), new Api().get('/b')])),
    ),
  );
  expect(answers).toEqual(['post /a as user', 'get /b as visitor']);
  await expect(new Api().get('/c')).rejects.toThrow('only while a request is being answered');

  expect(response.vary).not.toHaveBeenCalled();
  expect(request.universalCookies.get('a')).toBe('b');
  expect(response.vary).toHaveBeenCalledWith('Cookie');
});

test("an image's addresses become relative to its item", () => {
  const image = {
    download: 'https://a.test/x/@@images/a.png',
    scales: { mini: { download: '/x/@@images/b.png' } },
  };
  expect(flattenScales('/x', image)).toEqual({
    download: '@@images/a.png',
    scales: { mini: { download: '@@images/b.png' } },
  });
});

test('the hierarchy of blocks goes through both kinds of container', () => {
  const holding = (id, block) => ({ blocks: { [id]: block }, blocks_layout: { items: [id] } });
  const page = holding('a', {
    '@type': 'group',
    data: holding('b', { '@type': 'grid', ...holding('c', { '@type': 'image' }) }),
  });
  expect(getBlocksHierarchy(page)).toMatchObject([
    { id: 'a', children: [{ id: 'b', children: [{ title: 'image', children: [] }] }] },
  ]);
});

test('validation can be limited to the fields that were touched', () => {
  const schema = {
    fieldsets: [{ id: 'default', fields: ['a', 'b'] }],
    properties: { a: {}, b: {} },
    required: ['a', 'b'],
  };
  const args = {
    schema,
    formData: {},
    formatMessage: createIntl({ locale: 'en', onError() {} }).formatMessage,
  };
  expect(Object.keys(FormValidation.validateFieldsPerFieldset(args))).toEqual(['a', 'b']);
  expect(FormValidation.validateFieldsPerFieldset({ ...args, touchedField: { b: '' } })).toEqual({
    b: ['This field is required.'],
  });
});
