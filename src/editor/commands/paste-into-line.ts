import { blockAt } from '../../content/operations/block-at';
import type { BlockPath } from '../../content/operations/containers';
import { isVacant } from '../block-info';
import type { EditorHandle } from '../context';
import { readClipboard } from '../paste/read-clipboard';
import { splitFirstLine } from '../paste/first-line';
import { type Place, placeAfter, placeOf } from './add';
import { sibling } from './navigate';
import { pasteBlocks, reportPasteError } from './paste';

/** Where a page's text begins: after its description, if that comes next, and in place of an empty block. */
function placeBelow(editor: EditorHandle, path: BlockPath): Place {
  const next = sibling(editor, path, 1);
  const data = next && blockAt(editor.store.get(), next);
  if (next && data?.['@type'] === 'description') return placeBelow(editor, next);
  return next && isVacant(data) ? placeOf(editor, next) : placeAfter(editor, path);
}

/**
 * Pastes a document at a line of plain text, such as the title: its first line goes to `write`, and the rest becomes
 * blocks below. Returns false for a paste of one line, which the browser inserts itself.
 */
export function pasteIntoLine(
  editor: EditorHandle,
  path: BlockPath,
  data: DataTransfer,
  write: (text: string) => void,
): boolean {
  try {
    const split = splitFirstLine(readClipboard(data));
    if (!split) return false;
    if (pasteBlocks(editor, placeBelow(editor, path), split.rest) && split.line) write(split.line);
  } catch (error) {
    reportPasteError(editor, error);
  }
  return true;
}
