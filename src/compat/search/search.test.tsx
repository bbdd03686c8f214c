/** @jest-environment jsdom */
import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { renderBlock } from '../../entry/testing';
import { installVoltoSearch } from './install';

// The build gives Semantic's components this function, which React 19 has dropped.
jest.mock('react-dom', () => ({ ...jest.requireActual('react-dom'), findDOMNode: () => null }));

beforeAll(() => jest.spyOn(window, 'scrollTo').mockReturnValue());

const PATIENCE = { timeout: 50_000 };
const OPERATION = 'plone.app.querystring.operation';
const INDEXES = {
  portal_type: {
    title: 'Type',
    values: { Event: { title: 'Event' }, File: { title: 'File' } },
    operations: [],
  },
};
const BLOCK = {
  '@type': 'search',
  query: { query: [{ i: 'review_state', o: `${OPERATION}.selection.any`, v: ['published'] }] },
  facets: [{ title: 'Kind', field: { value: 'portal_type' }, type: 'checkboxFacet', multiple: true }],
  sortOnOptions: ['sortable_title'],
};
const voltoLink = (rows, rest = '') => `/?query=${encodeURIComponent(JSON.stringify(rows))}${rest}`;

async function show({ url = '/', change = (_search) => {}, inParts = true, data = {} } = {}) {
  const queries = [];
  function backend({ path, params, data: body }) {
    if (path.endsWith('@querystring')) return { indexes: INDEXES, sortable_indexes: {} };
    queries.push(body ?? JSON.parse(params.query));
    return { items: [{ '@id': '/fair', title: 'Fair' }], items_total: 1 };
  }
  const install = (config) => (installVoltoSearch(config), change(config.blocks.blocksConfig.search), config);
  const shown = await renderBlock({ ...BLOCK, ...data }, { url, backend, loaders: inParts ? [install] : [] });
  // The indexes are fetched once the block is shown.
  await act(() => new Promise((resolve) => setTimeout(resolve)));
  const asked = () => Object.fromEntries(queries.at(-1).query.map(({ i, v }) => [i, v]));
  return { ...shown, queries, asked };
}

describe.each([true, false])("a link that Volto's block made (block in Volto's parts: %s)", (inParts) => {
  test('finds the same, within what the block offers', async () => {
    const rows = [
      { i: 'portal_type', o: 'paqo.list.contains', v: ['Event'] },
      { i: 'review_state', o: 'paqo.selection.any', v: ['private'] },
      { i: 'SearchableText', o: 'paqo.string.contains', v: 'fair' },
    ];
    const { asked, queries } = await show({
      inParts,
      url: voltoLink(rows, '&sort_on=sortable_title&sort_order=descending'),
    });
    expect(asked()).toEqual({ portal_type: ['Event'], review_state: ['published'], SearchableText: 'fair' });
    expect(queries.at(-1)).toMatchObject({ sort_on: 'sortable_title', sort_order: 'descending' });
    expect((await screen.findByLabelText('Search', { selector: 'input' }, PATIENCE)).value).toBe('fair');
  });

  test.each([
    '/?query=words',
    voltoLink({}),
    voltoLink([null, { i: 'portal_type', v: { a: 1 } }], '&sort_on=secret'),
  ])('is passed over where it is damaged: %s', async (url) => {
    const { asked, queries } = await show({ inParts, url });
    expect(asked()).toEqual({ review_state: ['published'] });
    expect(queries.at(-1).sort_on).not.toBe('secret');
  });
});

test('one answer serves the items and their count', async () => {
  const { container, queries } = await show();
  expect(container.querySelector('.search-details').textContent).toBe('1 result');
  expect([screen.getByRole('link').textContent, queries.length]).toEqual(['Fair', 1]);
});

test('a choice goes into the address, and Back lifts it', async () => {
  const { container, asked, history } = await show();
  fireEvent.click(await screen.findByLabelText('Event', {}, PATIENCE));
  await waitFor(() => expect(asked().portal_type).toEqual(['Event']), PATIENCE);
  await waitFor(() => expect(history.location.search).toContain('paqo.list.contains'), PATIENCE);
  expect(container.querySelectorAll('.checked')).toHaveLength(1);
  await act(async () => history.back());
  await waitFor(() => expect(container.querySelectorAll('.checked')).toHaveLength(0), PATIENCE);
});

test("an add-on's layout gets the results and the controls, and its kind of facet makes its own criterion", async () => {
  function Layout({ children, totalItems, onTriggerSearch }) {
    return (
      <aside>
        <button onClick={() => onTriggerSearch('fair', { portal_type: 'file' })}>{totalItems} found</button>
        {children}
      </aside>
    );
  }
  const valueToQuery = ({ value }) =>
    value && { i: 'portal_type', o: `${OPERATION}.selection.is`, v: value.toUpperCase() };
  const { asked, container } = await show({
    data: { facets: [{ field: { value: 'portal_type' }, type: 'loud' }] },
    change(search) {
      search.variations = [{ id: 'mine', isDefault: true, view: Layout }];
      search.extensions.facetWidgets.types.push({ id: 'loud', valueToQuery });
    },
  });
  expect(container.querySelector('.block.search > aside a').textContent).toBe('Fair');
  fireEvent.click(screen.getByText('1 found'));
  await waitFor(
    () => expect(asked()).toMatchObject({ portal_type: 'FILE', SearchableText: 'fair' }),
    PATIENCE,
  );
});
