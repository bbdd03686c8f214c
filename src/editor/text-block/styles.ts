import { Pilcrow } from 'lucide-react';
import type { BlockData } from '../../api/types';
import { changeBlock } from '../../content/operations/change-block';
import { msg } from '../../i18n/translate';
import { entriesOf } from '../commands/arrange';
import type { EditorHandle } from '../context';
import { textData } from '../paste/to-blocks';
import { toEditable, toStored } from '../richtext/format';
import { withType } from '../richtext/line-commands';
import { fromLines, toLines } from '../richtext/lines';
import { LINE_TYPES, type Look } from '../richtext/tools';
import type { BlockSelection } from '../store/types';

export const TEXT_STYLES: Record<string, Look> = {
  p: { icon: Pilcrow, title: msg({ id: 'Paragraph' }) },
  ...LINE_TYPES,
};

function restyle(data: BlockData, type: string): BlockData {
  const lines = toLines(toEditable(data.value)).map((line) => {
    const styled = withType(line, type);
    return { ...styled, lists: styled.lists.map((list) => ({ ...list, type })) };
  });
  return { ...data, ...textData(toStored(fromLines(lines))) };
}

export const emptyText = (type = 'p'): BlockData => restyle({ '@type': 'slate' }, type);

/** Makes every line of the selected text blocks a paragraph, a heading, a list item or a quote. */
export function turnInto(editor: EditorHandle, selection: BlockSelection, type: string): void {
  const entries = entriesOf(editor, selection);
  editor.store.update(
    (page) =>
      entries.reduce(
        (all, [id, data]) => changeBlock(all, [...selection.parent, id], restyle(data, type)),
        page,
      ),
    { focus: entries.length > 1 ? 'block' : 'end' },
  );
}
