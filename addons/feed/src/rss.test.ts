/** @jest-environment jsdom */
import { renderRss } from './rss';

function read(items) {
  const xml = renderRss({ '@id': '/news', title: 'R&D news' }, items, (path) => `https://a.test${path}`);
  const feed = new DOMParser().parseFromString(xml, 'application/xml');
  expect(feed.querySelector('parsererror')).toBeNull();
  return (selector) => [...feed.querySelectorAll(selector)].map((element) => element.textContent);
}

test('keeps what editors wrote as text, for the XML parser and then for the HTML one', () => {
  const texts = read([{ '@id': '/a', title: '</title>]]> \u0000😀', description: '<script>x</script> & y' }]);

  expect(texts('title')).toEqual(['R&D news', '</title>]]> 😀']);
  const shown = new DOMParser().parseFromString(texts('item description')[0], 'text/html');
  expect(shown.body.textContent).toBe('<script>x</script> & y');
});

test('dates only what has a publication date', () => {
  const dates = ['2026-08-05T08:00:00', '2026-08-05T10:00:00+02:00', '1969-12-31T00:00:00+00:00', null];
  const texts = read(dates.map((effective) => ({ '@id': '/a', title: 'A', effective })));

  expect(texts('pubDate')).toEqual(Array(2).fill('Wed, 05 Aug 2026 08:00:00 GMT'));
});
