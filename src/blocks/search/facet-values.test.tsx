/** @jest-environment jsdom */
import { renderBlock } from '../../entry/testing';

test('a facet offers a value that only the 501st result has', async () => {
  const items = Array.from({ length: 501 }, (_, index) => ({
    '@id': `/${index}`,
    title: `Item ${index}`,
    Subject: [index < 500 ? 'Common' : 'Rare'],
  }));
  const { findByLabelText } = await renderBlock(
    { '@type': 'search', facets: [{ field: { value: 'Subject' }, type: 'checkboxFacet', multiple: true }] },
    {
      backend: ({ path, data, params }: any) =>
        path.endsWith('@querystring')
          ? { indexes: { Subject: { title: 'Tag', values: {} } } }
          : { items: items.slice(0, (data ?? JSON.parse(params.query)).b_size), items_total: items.length },
    },
  );
  expect(await findByLabelText('Rare')).toBeTruthy();
});
