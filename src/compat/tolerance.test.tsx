/** @jest-environment jsdom */
// Missing and odd arguments that Volto 18's own code takes.
import { act, screen, waitFor } from '@testing-library/react';
import { applyDefaults } from '../config';
import { renderInSite } from '../entry/testing';
import { config } from '../registry/config';
import LoginPage from '../site/account/LoginPage';
import { FormattedDate } from './components/dates';
import { Icon } from './components/Icon';
import { ConditionalLink, UniversalLink } from './components/links';
import { RenderBlocks } from './components/RenderBlocks';
import { Component, MaybeWrap } from './components/wrappers';
import { applyVoltoDefaults } from './defaults';
import { BlockDataForm } from './editing/blocks';
import { InlineForm } from './forms/InlineForm';
import * as forms from './helpers/block-forms';
import * as blocks from './helpers/blocks';
import * as content from './helpers/content';
import * as dates from './helpers/dates';
import { resolveBlockExtensions } from './helpers/extensions';
import { ContentTypeCondition } from './helpers/slots';
import * as url from './helpers/url';
import * as utils from './helpers/utils';
import * as vocabularies from './helpers/vocabularies';
import { createIntl } from './packages/intl';
import { toast } from './packages/toastify';
import { render, unmountComponentAtNode } from './react/react-dom';
import * as actions from './store/adapted';

const helpers: any = { ...forms, ...blocks, ...content, ...dates, ...url, ...utils, ...vocabularies };
const loaders = [(config) => (applyVoltoDefaults(config), config)];
const show = (element, options = {}) => renderInSite(element, { loaders, ...options });

beforeAll(() => jest.spyOn(window, 'scrollTo').mockReturnValue());
beforeEach(() => applyVoltoDefaults(applyDefaults({ publicURL: 'https://a.test' })));

const holding = (children) => ({ blocks: children, blocks_layout: { items: Object.keys(children) } });
const TEXT = { '@type': 'slate' };
const NESTED = holding({ box: { '@type': 'box', data: holding({ a: TEXT, b: TEXT }) } });

test.each<[string, unknown[], unknown]>([
  ['formatDate', [{ date: undefined }], expect.stringMatching(/\d{4}/)],
  ['formatDate', [{ date: 'None' }], ''],
  ['formatDate', [{ date: '2024-03-05T12:00:00', locale: 'pt_BR', format: null }], '05/03/2024'],
  ['formatRelativeDate', [{ date: 'None', relativeTo: null }], ''],
  ['toDate', [null], null],
  ['getBaseUrl', [null], undefined],
  ['toPublicURL', [''], 'https://a.test'],
  ['isUrl', [undefined], false],
  ['isMail', [null], false],
  ['checkAndNormalizeUrl', [undefined], expect.objectContaining({ isValid: false })],
  ['getVocabName', [undefined], undefined],
  ['normalizeValue', [null, []], null],
  ['normalizeValue', [[['1', 'One']], 1], { value: 1, label: 'One' }],
  ['convertValueToVocabQuery', [[{ token: 'a' }, 'b', null]], { tokens: ['a', 'b'] }],
  ['difference', [undefined, {}], {}],
  ['getInitials', ['Ada King', 0], 'AK'],
  ['getCookieOptions', [{ expires: 5, secure: null }], { path: '/', secure: false, expires: 5 }],
  ['getLayoutFieldname', [null], 'layout'],
  ['nestContent', [{ '@static_behaviors': null, a: 1 }], { '@static_behaviors': null, a: 1 }],
  ['userHasRoles', [undefined, null], false],
  ['applyBlockDefaults', [{ data: undefined }, null], undefined],
  ['applySchemaDefaults', [{ data: null, schema: { properties: { a: { default: 1 } } } }], { a: 1 }],
  ['addBlock', [holding({}), 'slate', 0, null], [expect.any(String), expect.anything()]],
  ['changeBlock', [holding({}), 'new', TEXT], expect.objectContaining({ blocks: { new: TEXT } })],
  ['deleteBlock', [NESTED, 'a'], holding({ box: { '@type': 'box', data: holding({ b: TEXT }) } })],
  ['findBlocks', [NESTED.blocks, ['slate'], ['first']], ['first', 'a', 'b']],
  ['findParent', [NESTED, { blockId: 'b' }], NESTED.blocks.box.data],
  ['findContainer', [NESTED, { containerId: 'box' }], NESTED.blocks.box.data],
  ['buildStyleClassNamesFromData', [{ size: 's' }, 'inner--'], ['has--inner--size--s']],
  ['buildStyleObjectFromData', [{ '@type': 'x', inner: { '--not-a-style': 1 } }], {}],
  ['tryParseJSON', ["[{'a': 1}]"], [{ a: 1 }]],
])('%s(%j)', (name, given, expected) => {
  expect(helpers[name](...given)).toEqual(expected);
});

test('settings and conditions are read as Volto reads them', () => {
  config.settings.externalRoutes.push({ match: { path: '/shop' } }, '/wiki' as any);
  expect(['/shop/x', '/wiki?a', '/news'].map(url.isInternalURL)).toEqual([false, false, true]);
  expect(resolveBlockExtensions({ '@type': 'listing' }, null).resolvedExtensions.variation).toBeDefined();
  expect(ContentTypeCondition(['News Item'])({ location: { search: '?type=News%20Item' } } as any)).toBe(
    true,
  );
  expect(createIntl({ locale: 'en' }).formatMessage({ id: undefined, defaultMessage: 'Text' })).toBe('Text');
});

test.each<[string, unknown[], object]>([
  ['searchContent', [undefined, null], { path: '/@search' }],
  ['getBreadcrumbs', [undefined], { path: '/@breadcrumbs' }],
  ['getSchema', ['Event', null], { path: '/@types/Event' }],
  ['getWorkflow', [['/a', '/b']], [{ path: '/a/@workflow' }, { path: '/b/@workflow' }]],
  ['unlockContent', [['/a'], true], [{ path: '/a/@lock', data: { force: true } }]],
  ['listUsers', [{ query: 'ri' }], { params: { query: 'ri' } }],
  ['updateContent', ['/a', { '@static_behaviors': ['x.I'], 'x.I.f': 1 }], { data: { 'x.I': { f: 1 } } }],
  [
    'getQueryStringResults',
    [undefined, { depth: 1, query: [{ i: 'path', v: '/news' }] }],
    { path: '/@querystring-search', data: { query: [{ v: '/news::1' }] } },
  ],
])('the action %s(%j)', (name, given, request) => {
  expect(actions[name](...given).request).toMatchObject(request);
});

test('an empty search option is no filter', () => {
  expect((actions.searchContent('/', { portal_type: '' }).request as any).params).not.toHaveProperty(
    'portal_type',
  );
});

test('components take null for what is optional', async () => {
  const Any: any = {
    Icon,
    Component,
    MaybeWrap,
    RenderBlocks,
    UniversalLink,
    ConditionalLink,
    FormattedDate,
  };
  await show(
    <>
      <Any.Icon name={{}} size={null} />
      <Any.Icon name={{ content: '<g/>' }} />
      <Any.Component componentName="Absent" dependencies={null} />
      <Any.MaybeWrap condition as={null} />
      <Any.RenderBlocks content={undefined} as={null} />
      <Any.UniversalLink item={{ '@type': 'File' }}>No id</Any.UniversalLink>
      <Any.UniversalLink href="me@a.test">Mail</Any.UniversalLink>
      <Any.ConditionalLink to="/x" href={undefined}>
        No condition
      </Any.ConditionalLink>
      <Any.FormattedDate date="March 5, 2024 12:00 UTC" format={{ month: 'long' }}>
        {(parts) => `In ${parts[0].value}`}
      </Any.FormattedDate>
    </>,
  );
  expect(screen.getByText('Mail').getAttribute('href')).toBe('mailto:me@a.test');
  expect(screen.getByText('No condition').getAttribute('href')).toBe('/x');
  expect(screen.getByText('In March').tagName).toBe('TIME');
});

test('a settings form needs neither a block nor data, and finds its errors under the block', async () => {
  const schema = (title) => ({
    fieldsets: [{ id: 'default', title: '', fields: [title] }],
    properties: { [title]: { title } },
  });
  const Any: any = { BlockDataForm, InlineForm };
  await show(
    <>
      <Any.BlockDataForm schema={schema('Width')} title="Column" headerActions={<button>Back</button>} />
      <Any.InlineForm
        schema={schema('Name')}
        formData={null}
        block="b"
        errors={{ b: { Name: ['Too short'] } }}
      />
    </>,
  );
  await screen.findByLabelText('Width');
  await screen.findByText('Too short');
  expect(screen.getByText('Back').closest('header')!.textContent).toBe('ColumnBack');
});

test('a toast with an id shows once, and can be asked after, changed and dismissed', async () => {
  await show(<p />);
  const onClose = jest.fn();
  expect(toast.isActive('failed')).toBe(false);
  for (const text of ['First', 'Second']) toast.error(text, { toastId: 'failed', autoClose: false, onClose });
  expect(toast.isActive('failed')).toBe(true);
  await screen.findByText('First');
  expect(screen.queryByText('Second')).toBeNull();
  act(() => toast.update('failed', { render: 'Third' }));
  await screen.findByText('Third');
  act(() => toast.dismiss('failed'));
  await waitFor(() => expect(screen.queryByText(/First|Third/)).toBeNull());
  expect([toast.isActive('failed'), onClose.mock.calls.length]).toEqual([false, 1]);
});

test('the login screen under another name leads away from itself', async () => {
  const location = { pathname: '/news/fallback_login', search: '' };
  await show(<LoginPage {...({ location } as any)} />);
  const form = document.querySelector('form')!;
  expect([form.getAttribute('action'), new FormData(form).get('return_url')]).toEqual([
    '/news/login',
    '/news',
  ]);
});

test('a tree can be started and ended as in React 18', () => {
  const box = document.createElement('div');
  for (const text of ['First', 'Second']) act(() => render(<b>{text}</b>, box));
  expect(box.innerHTML).toBe('<b>Second</b>');
  act(() => void unmountComponentAtNode(box));
  expect([box.innerHTML, unmountComponentAtNode(box)]).toEqual(['', false]);
});
