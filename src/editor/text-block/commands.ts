import type { BlockData } from '../../api/types';
import { blockAt } from '../../content/operations/block-at';
import { changeBlock } from '../../content/operations/change-block';
import type { BlockPath } from '../../content/operations/containers';
import { newBlockId } from '../../content/operations/new-block-id';
import { removeBlocks } from '../../content/operations/remove-blocks';
import type { BlockEntry } from '../../content/tree';
import { isPinned, isVacant } from '../block-info';
import { placeOf, putBlocks } from '../commands/add';
import { remove } from '../commands/arrange';
import { focusNeighbour, sibling } from '../commands/navigate';
import { pasteBlocks } from '../commands/paste';
import { roomIn, rulesAt } from '../commands/rules';
import type { EditorHandle } from '../context';
import type { Pasted } from '../paste/read-clipboard';
import { isText } from '../paste/text-only';
import { textData } from '../paste/to-blocks';
import { caretOf } from '../richtext/caret';
import { toStored } from '../richtext/format';
import { cutAtCaret } from '../richtext/insert';
import { joinTexts } from '../richtext/join';
import { fromLines, type Line } from '../richtext/lines';
import { isBlank, paragraph } from '../richtext/nodes';
import type { RichEditor, TextElement } from '../richtext/types';
import type { TextChange } from '../richtext/use-controlled-editor';
import { selectionOf } from '../store/selection';
import type { TextPoint } from '../store/types';

/** A block that continues a text, with its type and its look. */
const continuation = ({ '@type': type, styles }: BlockData, value: TextElement[]): BlockEntry => [
  newBlockId(),
  { '@type': type, ...(styles && { styles }), ...textData(value) },
];

/** Stores a text. When Enter or a paste has given it more paragraphs, each becomes a block, as Volto has it. */
export function storeText(
  editor: EditorHandle,
  path: BlockPath,
  value: TextElement[],
  change: TextChange,
): void {
  const data = blockAt(editor.store.get(), path);
  const parent = path.slice(0, -1);
  if (!data) return;
  const grew = value.length > Math.max(1, Array.isArray(data.value) ? data.value.length : 0);
  if (
    !grew ||
    data.disableNewBlocks ||
    rulesAt(editor, parent).hasColumns ||
    roomIn(editor, parent) < value.length - 1
  ) {
    const group = change.typing ? `text ${path.join(' ')}` : undefined;
    return editor.store.update((page) => changeBlock(page, path, { ...data, ...textData(value) }), { group });
  }
  const {
    path: [line = 0, ...inner],
    offset,
  } = caretOf(change.editor)?.focus ?? { path: [], offset: 0 };
  // The id stays with the text, also when Enter is pressed before it.
  const heir = Math.max(
    0,
    value.findIndex((node) => !isBlank([node])),
  );
  const entries = value.map((node, index): BlockEntry =>
    index === heir ? [path.at(-1)!, { ...data, ...textData([node]) }] : continuation(data, [node]),
  );
  const point: TextPoint = { path: [0, ...inner], offset };
  putBlocks(editor, placeOf(editor, path), entries);
  editor.store.select([...parent, entries[line]![0]], { anchor: point, focus: point });
}

/** Backspace at a text's start (-1) or Delete at its end (1): joins it with its neighbour, or moves on to that. */
export function joinText(editor: EditorHandle, path: BlockPath, step: -1 | 1): boolean {
  const { store } = editor;
  const parent = path.slice(0, -1);
  const neighbour = sibling(editor, path, step);
  if (!neighbour || rulesAt(editor, parent).hasColumns) return false;
  const [upper, lower] = step < 0 ? [neighbour, path] : [path, neighbour];
  const [first, second, own] = [upper, lower, path].map((at) => blockAt(store.get(), at)!) as [
    BlockData,
    BlockData,
    BlockData,
  ];
  const drop = (at: BlockPath, page = store.get()): typeof page => removeBlocks(page, parent, at.slice(-1));
  const isParagraph = ((own.value as TextElement[] | undefined)?.[0]?.type ?? 'p') === 'p';

  if (isVacant(first) && !isVacant(second)) {
    store.update(() => drop(upper), { selection: selectionOf(lower), focus: 'start' });
  } else if (step < 0 && !isParagraph) {
    return false;
  } else if (first['@type'] === second['@type'] && !first.readOnly && !isPinned(second)) {
    const { value, caret } = joinTexts(first.value, second.value);
    const joined = isVacant(second) ? first : { ...first, ...textData(value) };
    store.update((page) => drop(lower, changeBlock(page, upper, joined)), {
      selection: selectionOf(upper),
      focus: caret,
    });
  } else if (isVacant(own)) {
    remove(editor, selectionOf(path)!, 'end');
  } else {
    focusNeighbour(editor, path, step, step < 0 ? 'end' : 'start');
  }
  return true;
}

/** Pastes what a text cannot hold, such as tables, images and copied blocks, between the two halves of the text. */
export function pasteIntoText(
  editor: EditorHandle,
  path: BlockPath,
  text: RichEditor,
  pasted: Pasted,
): boolean {
  const data = blockAt(editor.store.get(), path);
  const inColumn = rulesAt(editor, path.slice(0, -1)).hasColumns;
  const onlyText = pasted.blocks.length + pasted.images.length === 0 && pasted.nodes.every(isText);
  if (!data || data.disableNewBlocks || onlyText || (inColumn && pasted.nodes.length > 0)) return false;
  const { before, after } = cutAtCaret(text);
  const half = (lines: Line[], cut: number): TextElement[] =>
    toStored(fromLines(lines.filter((line) => line !== lines.at(cut) || !isBlank([line.node]))));
  const [head, tail] = [half(before, -1), half(after, 0)];
  if (isPinned(data) && head.length === 0) head.push(paragraph());
  const keep = (value: TextElement[]): BlockEntry => [path.at(-1)!, { ...data, ...textData(value) }];
  pasteBlocks(editor, placeOf(editor, path), pasted, [
    head.length > 0 ? [keep(head)] : [],
    tail.length > 0 ? [head.length > 0 ? continuation(data, tail) : keep(tail)] : [],
  ]);
  return true;
}
