import { renderToStaticMarkup } from 'react-dom/server';
import { config } from '../../registry/config';
import { RichText } from './RichText';
import { createSlateSettings } from './settings';

const node = (type, ...children) => ({
  type,
  children: children.map((child) => (typeof child === 'string' ? { text: child } : child)),
});
const html = (...value) => renderToStaticMarkup(<RichText value={value} />);

beforeEach(() => {
  config.settings.slate = createSlateSettings();
});

test('text stays text, and line breaks show', () => {
  expect(html(node('p', '<b>\n', node('strong', 'x')))).toBe('<p>&lt;b&gt;<br/><strong>x</strong></p>');
});

test('nesting that an HTML parser would undo is avoided, with its lines kept', () => {
  expect(html(node('p', node('ul', node('li', 'a')), 'b'))).toBe('<div><ul><li>a</li></ul>b</div>');
  expect(html(node('h2', node('p', 'a')))).toBe('<h2><span class="own-line">a</span></h2>');
});

test('a node of an unknown type stays within its line of text', () => {
  expect(html(node('ul', node('li', 'a', node('footnote', 'b'))))).toBe('<ul><li>a<span>b</span></li></ul>');
});

test('an add-on’s elements and leafs are used', () => {
  config.settings.slate.elements.note = ({ children, mode }) => <aside title={mode}>{children}</aside>;
  config.settings.slate.leafs.hot = ({ children }) => <mark>{children}</mark>;
  expect(html(node('note', { text: 'a', hot: true, 'style-big': true }))).toBe(
    '<aside title="view"><span class="big"><mark>a</mark></span></aside>',
  );
});

test('the older form of link still leads somewhere', () => {
  const link = { email: { email_address: 'a@example.org', email_subject: 'R&D' } };
  expect(html({ ...node('a', 'Mail'), data: { link } })).toBe(
    '<a href="mailto:a@example.org?subject=R%26D">Mail</a>',
  );
});

test('endless nesting is cut off', () => {
  let deep = node('em', 'bottom');
  for (let level = 0; level < 10_000; level++) deep = node('em', deep);
  expect(html(node('p', 'top', deep))).toMatch(/^<p>top(<em>)+(<\/em>)+<\/p>$/);
});

test('a sublist is shown inside the item before it, as screen readers need', () => {
  expect(html(node('ol', node('li', 'a'), node('ul', node('li', 'b')), node('li', 'c')))).toBe(
    '<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>',
  );
});

test('an item within a mark within an item is flattened too', () => {
  expect(html(node('ul', node('li', node('em', node('li', 'a')))))).toBe(
    '<ul><li><em><span class="own-line">a</span></em></li></ul>',
  );
});

test('a table within a text is shown as one, whatever parts it lacks', () => {
  const row = node('tr', ' ', node('th', 'a'), 'b');
  expect(html(node('table', node('thead', row), '', node('tr', node('td', node('p', 'c')))))).toBe(
    '<table><thead><tr><th>a</th><td>b</td></tr></thead><tbody><tr><td><p>c</p></td></tr></tbody></table>',
  );
  expect(html(node('h2', node('table', row)), node('td', 'c'))).not.toMatch(/<t/);
});

test('an image within a text is shown, unless its address is unsafe', () => {
  const image = (url) => html({ ...node('img', ''), url, alt: 'A' });
  expect(image('https://a.test/b.png')).toMatch(/<img [^>]*src="https:..a.test.b.png"/);
  expect(image('javascript:x')).not.toContain('<img');
});
