import { applyDefaults } from '.';
import { warnOfPartialBlocks } from './partial-blocks';

test('warns of a block that is configured but not registered, and of no other', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const config = applyDefaults();
  const { blocksConfig } = config.blocks;
  blocksConfig.slider = { ...blocksConfig.slider, mostUsed: true };
  warnOfPartialBlocks(config);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"slider" is configured but not registered')]]);
  warn.mockRestore();
});

test("changing the grid's teaser leaves the page's own as it was", () => {
  const { teaser, gridBlock } = applyDefaults().blocks.blocksConfig;
  gridBlock.blocksConfig.teaser.title = 'Card';
  gridBlock.blocksConfig.teaser.variations.push({ id: 'small', title: 'Small' });
  expect(teaser).toMatchObject({ title: 'Teaser', variations: [{ id: 'default' }] });
});

test('finds a utility whatever the order of its dependencies', () => {
  const config = applyDefaults();
  const method = () => {};
  config.registerUtility({ type: 't', name: 'n', dependencies: { b: '2', a: '1' }, method });
  expect(config.getUtility({ type: 't', name: 'n', dependencies: { a: '1', b: '2' } }).method).toBe(method);
});
