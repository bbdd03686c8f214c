import type { RefObject } from 'react';
import type { IntlShape } from 'react-intl';
import type { BlockData } from '../../api/types';
import type { BlockPath } from '../../content/operations/containers';
import type { AnyComponent, BlockEditProps } from '../../registry/types';
import type { BlockActions } from './block-actions';

/** All that a block's edit side gets. */
export interface EditProps<Data extends BlockData = BlockData>
  extends Omit<BlockEditProps<Data>, keyof BlockActions>, BlockActions {
  type: string;
  /** The block is one of several that are selected. `selected` is false then. */
  multiSelected: boolean;
  /** The element around the block. */
  blockNode: RefObject<HTMLDivElement | null>;
  contentType?: string;
  navRoot?: unknown;
  allowedBlocks?: string[];
  editable: boolean;
  manage: boolean;
  intl: IntlShape;
}

/** The props of the registry's component `EditSide`, which renders each block's edit side if there is one. */
export interface EditSideProps {
  Edit: AnyComponent;
  blockPath: BlockPath;
  /** The block's data without its schema's defaults. */
  stored: BlockData;
  props: EditProps;
}
