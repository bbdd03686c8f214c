import type { Config } from '../registry/config';

/** Warns of each block that a loader gave settings to although nothing registered it. */
export function warnOfPartialBlocks({ blocks }: Config): void {
  for (const [type, block] of Object.entries(blocks.blocksConfig)) {
    if (!block || block.view || block.edit) continue;
    console.warn(
      `Warning: the block "${type}" is configured but not registered: it has no view. ` +
        'Check the name, and that its add-on is under "addons". "portico addons" shows who set it.',
    );
  }
}
