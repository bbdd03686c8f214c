/** @jest-environment jsdom */
import { renderBlock } from 'portico-cms/testing';
import applyConfig from '.';

test('greets whom the block names', async () => {
  const page = await renderBlock({ '@type': 'myAddon', name: 'world' }, { loaders: [applyConfig] });

  expect(page.container.textContent).toBe('Hello, world!');
});
