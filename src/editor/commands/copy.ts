import type { BlockData } from '../../api/types';
import { type BlockEntry, childContainer, walkBlocks } from '../../content/tree';
import { announce } from '../announce';
import type { EditorHandle } from '../context';
import { BLOCKS_TYPE, parseBlocks } from '../paste/read-clipboard';
import { toEditable } from '../richtext/format';
import { indexText } from '../richtext/nodes';
import { toHtml } from '../richtext/to-html';
import type { TextElement } from '../richtext/types';
import type { BlockSelection } from '../store/types';
import { entriesOf, remove } from './arrange';

/** A page may read the clipboard only during a paste. For the Paste command of menus, the tab keeps its own copy. */
const KEPT = 'portico.copied-blocks';

export function keptBlocks(): BlockEntry[] {
  try {
    return parseBlocks(sessionStorage.getItem(KEPT) ?? '');
  } catch {
    return [];
  }
}

function keep(json: string): void {
  try {
    sessionStorage.removeItem(KEPT);
    sessionStorage.setItem(KEPT, json);
  } catch {
    // Storage is full or off. The system's clipboard still has the blocks.
  }
}

/** The text of blocks, for programs that know nothing of blocks. */
function textIn(entries: BlockEntry[]): TextElement[] {
  const nodes: TextElement[] = [];
  const visit = (_id: string, data: BlockData): void => {
    if (Array.isArray(data.value)) nodes.push(...toEditable(data.value));
  };
  for (const [id, data] of entries) {
    visit(id, data);
    walkBlocks(childContainer(data), visit);
  }
  return nodes;
}

/** Answers a `copy` or `cut` event with the selected blocks. */
export function writeClipboard(editor: EditorHandle, selection: BlockSelection, event: ClipboardEvent): void {
  const entries = entriesOf(editor, selection);
  const [json, nodes] = [JSON.stringify(entries), textIn(entries)];
  event.preventDefault();
  event.clipboardData?.setData(BLOCKS_TYPE, json);
  event.clipboardData?.setData('text/plain', indexText(nodes));
  event.clipboardData?.setData('text/html', toHtml(nodes));
  keep(json);
  if (event.type === 'cut') return remove(editor, selection);
  announce(
    editor.t({ id: '{count, plural, one {# block} other {# blocks}} copied' }, { count: entries.length }),
  );
}

/** Copies or cuts from a menu. */
export function copyBlocks(editor: EditorHandle, selection: BlockSelection, command: 'copy' | 'cut'): void {
  const answer = (event: ClipboardEvent): void => {
    event.stopImmediatePropagation();
    writeClipboard(editor, selection, event);
  };
  keep(JSON.stringify(entriesOf(editor, selection)));
  window.addEventListener('copy', answer, true);
  // The asynchronous clipboard takes no types of our own in most browsers, and needs HTTPS.
  document.execCommand('copy');
  window.removeEventListener('copy', answer, true);
  if (command === 'cut') remove(editor, selection);
}
