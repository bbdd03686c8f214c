/** @jest-environment jsdom */
import { renderBlock } from 'portico-cms/testing';
import faq, { structuredData } from 'portico-faq';

const items = [
  { '@id': '/help/parking', title: 'Where can I park?', description: 'Behind the <b>hall</b>.' },
];

test('shows the pages of the chosen folder, which are loaded once, before the render', async () => {
  const backend = jest.fn(() => ({ items }));
  const page = await renderBlock(
    { '@type': 'faq', folder: [{ '@id': '/help' }] },
    { loaders: [faq], backend },
  );

  expect(page.getByRole('group').textContent).toContain('Where can I park?Behind the <b>hall</b>.');
  expect(page.container.querySelector('a').getAttribute('href')).toBe('/help/parking');
  expect(page.container.querySelector('[itemscope]')).toBeNull();
  expect(backend.mock.calls).toEqual([[expect.objectContaining({ path: '/help/@search' })]]);
});

test('marks questions up for search engines once the named loader has run', async () => {
  const page = await renderBlock(
    { '@type': 'faq' },
    { loaders: [faq, structuredData], backend: () => ({ items }) },
  );

  const name = page.container.querySelector('[itemtype$=FAQPage] [itemprop=mainEntity] [itemprop=name]');
  expect(name.textContent).toBe('Where can I park?');
});

test('says in the language of the page that the folder is gone', async () => {
  const messages = { 'The questions could not be loaded.': 'Keine Fragen.' };
  const page = await renderBlock({ '@type': 'faq' }, { loaders: [faq], locale: 'de', messages });

  expect(page.container.textContent).toBe('Keine Fragen.');
});
