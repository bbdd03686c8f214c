/** @jest-environment jsdom */
import { createEditorStore } from '../../editor/store/store';
import { renderInSite } from '../../entry/testing';
import { ItemFields } from './ItemFields';

test('on a multilingual site, a field that all translations share says so', async () => {
  const properties = {
    title: { title: 'Title' },
    code: { title: 'Code', description: 'On the box.', multilingual_options: { language_independent: true } },
  };
  const schema = { properties, fieldsets: [{ id: 'default', title: 'Default', fields: ['title', 'code'] }] };
  const session: any = { store: createEditorStore({}), schema };
  const state: any = { site: { data: { features: { multilingual: true } } } };
  const { getAllByText } = await renderInSite(<ItemFields session={session} layout="plain" />, { state });
  expect(getAllByText(/Shared by all translations/).map(({ textContent }) => textContent)).toEqual([
    'On the box. Shared by all translations. A change here changes them too.',
  ]);
});
