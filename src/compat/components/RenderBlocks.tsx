import type { ReactNode } from 'react';
import { RenderBlocks as Blocks, type RenderBlocksProps } from '../../content/RenderBlocks';

/** Containers pass all of their own props on, so only those that are meant are taken. */
export function RenderBlocks(props: RenderBlocksProps): ReactNode {
  const { content, metadata, location, blocksConfig, as, blockWrapperTag, isContainer } = props;
  return (
    <Blocks
      {...{ content, location, blocksConfig, blockWrapperTag, isContainer }}
      as={as || undefined}
      metadata={metadata?.['@id'] ? metadata : undefined}
    />
  );
}
