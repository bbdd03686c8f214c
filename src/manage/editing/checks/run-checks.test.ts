/** @jest-environment jsdom */
import { refusal } from '../../../api/errors';
import { applyDefaults } from '../../../config';
import { MAX_LINKS, runChecks } from './run-checks';

applyDefaults();

const text = (type: string, ...children: any[]) => ({
  '@type': 'slate',
  plaintext: type,
  value: [{ type, children }],
});
const link = (url: string, words = 'here') => ({ type: 'link', data: { url }, children: [{ text: words }] });
const holding = (...blocks: any[]) => ({
  blocks: { ...blocks },
  blocks_layout: { items: blocks.map((_, index) => String(index)) },
});

async function check(fields: object) {
  const asked: string[] = [];
  async function get(path: string) {
    asked.push(path);
    if (path === '/gone' || path === '/down') throw refusal(path === '/gone' ? 404 : 503, {});
    return { review_state: path === '/secret' ? 'private' : 'published' };
  }
  const findings = await (runChecks({ '@id': '/page', ...fields } as any) as any)(null, null, { get });
  return {
    asked,
    found: findings.map(({ problem, subject, block }: any) => [problem, subject, block?.join('.')]),
  };
}

test('images without alternative text and skipped heading levels are found at any depth', async () => {
  const grid = {
    '@type': 'gridBlock',
    ...holding({ '@type': 'image', url: '/a.png', alt: 'A' }, { '@type': 'image', url: '/b.png', alt: ' ' }),
  };
  const headings = ['h2', 'h4', 'h2', 'h3'].map((level) => text(level, { text: level }));
  expect((await check(holding(grid, { '@type': 'image' }, ...headings))).found).toEqual([
    ['missing-alt', '/b.png', '0.1'],
    ['skipped-heading', 'h4', '3'],
  ]);
});

test('each item on the site is looked up once, and other sites never', async () => {
  const addresses = [
    '/gone#x',
    '/gone/@@download/file',
    '/ok?a=1',
    '/secret',
    '/down',
    '/search',
    'https://a.test/gone',
    '//a.test',
    '../resolveuid/abc',
  ];
  const { asked, found } = await check(
    holding(text('p', ...addresses.map((url) => link(url)), link(''), link('/ok', ' '))),
  );
  expect(asked.sort()).toEqual(['/down', '/gone', '/ok', '/secret']);
  expect(found.map(([problem, subject]: string[]) => `${problem} ${subject}`)).toEqual([
    'broken-link /gone#x',
    'broken-link /gone/@@download/file',
    'private-link /secret',
    'unchecked-link /down',
    'broken-link ../resolveuid/abc',
    'empty-link here',
    'empty-link /ok',
  ]);
});

test('rich text fields are checked too', async () => {
  const data = '<h3>Deep</h3><img src="/a.png"><a href="/gone">x</a>';
  const { found } = await check({ text: { 'content-type': 'text/html', data } });
  expect(found.map(([problem]: string[]) => problem)).toEqual([
    'skipped-heading',
    'missing-alt',
    'broken-link',
  ]);
});

test('links past the limit are reported as not checked', async () => {
  const links = Array.from({ length: MAX_LINKS + 1 }, (_, index) => link(`/p${index}`));
  const { asked, found } = await check(holding(text('p', ...links)));
  expect([asked.length, found]).toEqual([MAX_LINKS, [['unchecked-link', `/p${MAX_LINKS}`, '0']]]);
});

test('an image block without a picture, and the marker of a picture that was not pasted, are reported', async () => {
  const cell = { value: [{ type: 'p', children: [{ text: 'See [🖼 Map] and [🖼]' }] }] };
  const { found } = await check({
    ...holding(
      { '@type': 'image', alt: 'The pump' },
      { '@type': 'slateTable', table: { rows: [{ cells: [cell] }] } },
    ),
    text: { 'content-type': 'text/html', data: '<p>[🖼 Plan]</p>' },
  });
  expect(found).toEqual([
    ['missing-image', 'The pump', '0'],
    ['missing-image', '[🖼 Map]', '1'],
    ['missing-image', '[🖼]', '1'],
    ['missing-image', '[🖼 Plan]', undefined],
  ]);
});
