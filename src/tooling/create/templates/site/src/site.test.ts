/** @jest-environment jsdom */
import { renderBlock } from 'portico-cms/testing';
import applyConfig from './config';

test('shows a text block under the settings of this site', async () => {
  const value = [{ type: 'p', children: [{ text: 'Welcome' }] }];
  const page = await renderBlock({ '@type': 'slate', value }, { loaders: [applyConfig] });

  expect(page.getByRole('paragraph').textContent).toBe('Welcome');
});
