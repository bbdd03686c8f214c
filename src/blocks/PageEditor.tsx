import type { ReactNode } from 'react';
import { BlockEditor as Editor, type BlockEditorProps } from '../editor/BlockEditor';
import { EDIT_SIDES } from './edit-sides';
import { provideSides } from './lazy-sides';

provideSides(EDIT_SIDES);

/** The block editor with the core blocks' edit sides in the same download, so that none of them appears late. */
export function BlockEditor(props: BlockEditorProps): ReactNode {
  return <Editor {...props} />;
}
