import type { ReactNode } from 'react';
import { useSlate } from 'slate-react';
import { toggleLineType } from '../../editor/richtext/line-commands';
import type { RichEditor } from '../../editor/richtext/types';
import { isBlockActive, toggleInlineFormat, toggleMark } from '../slate/utils';
import { ToolbarButton, type ToolbarButtonProps } from './text';

/** A button of the text toolbar that switches its `format` on and off. */
function formatButton(toggle: (editor: RichEditor, format: string) => void) {
  return function FormatButton({ format, ...props }: ToolbarButtonProps & { format: string }): ReactNode {
    const editor = useSlate() as RichEditor;
    return (
      <ToolbarButton
        {...props}
        active={isBlockActive(editor, format)}
        onMouseDown={() => toggle(editor, format)}
      />
    );
  };
}

export const BlockButton = formatButton(toggleLineType);
export const MarkButton = formatButton(toggleMark);
export const MarkElementButton = formatButton(toggleInlineFormat);
