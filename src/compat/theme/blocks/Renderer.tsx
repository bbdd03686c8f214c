import type { ReactNode } from 'react';
import { BlockSequence, type RenderBlocksProps } from '../../../content/RenderBlocks';

/** The block renderer of a site with Volto code. A shadow of Volto's `RenderBlocks` replaces this file. */
export function Renderer(props: RenderBlocksProps): ReactNode {
  return <BlockSequence {...props} />;
}
