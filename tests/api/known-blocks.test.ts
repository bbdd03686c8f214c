import { KNOWN_BLOCKS } from '../../src/backend/transfer/report';
import { CORE_BLOCKS } from '../../src/blocks';
import { OLDER_TYPES } from '../../src/content/older/types';

// The import runs without the frontend's registry, so it has a list of its own.
test('the import knows exactly the block types that the frontend shows', () => {
  const shown = [...CORE_BLOCKS.map((create) => create().id), ...OLDER_TYPES, 'plateimage', 'empty'];
  expect([...KNOWN_BLOCKS].sort()).toEqual(shown.sort());
});
