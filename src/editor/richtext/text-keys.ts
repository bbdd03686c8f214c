import { Editor, Range } from 'slate';
import type { BlockPath } from '../../content/operations/containers';
import { extendSelection, focusNeighbour, selectAll } from '../commands/navigate';
import type { EditorHandle } from '../context';
import { isAtEdge, isOnEdgeLine, rectOf } from './caret';
import { currentLine, selectedLines, shiftItems, toggleLineType } from './line-commands';
import { toggleMark } from './marks';

const MARK_KEYS: Record<string, string> = {
  'mod+b': 'strong',
  'mod+i': 'em',
  'mod+u': 'u',
  'mod+e': 'code',
  'mod+shift+x': 'del',
};

/** By the key's position, since Shift changes which character a digit's key gives. */
const LINE_KEYS: Record<string, string> = {
  Digit2: 'h2',
  Digit3: 'h3',
  Digit7: 'ol',
  Digit8: 'ul',
  Digit9: 'blockquote',
};

/** Applies the formatting that a key stands for. False if it stands for none. */
export function formatByKey(editor: Editor, name: string, code: string): boolean {
  if (name === 'mod+]' || name === 'mod+[') {
    shiftItems(editor, name === 'mod+]' ? 1 : -1);
    // On a Mac these keys would otherwise leave the page.
    return !!currentLine(editor)?.lists.length;
  }
  const mark = MARK_KEYS[name];
  const type = name.startsWith('mod+shift+') ? LINE_KEYS[code] : undefined;
  if (mark) toggleMark(editor, mark);
  if (type) toggleLineType(editor, type);
  return !!(mark ?? type);
}

/** What last happened in a text: focus arrived, the caret was put somewhere, or a character was typed. */
export type Activity = 'arrived' | 'placed' | 'typed';

/**
 * Tab also moves focus, so it changes a list only at the start of an item or with several items selected, and never
 * in passing. It also indents an item that is being typed. Shift+Tab, the way to Save, never takes an item out of its
 * list. False if the key is left to move focus.
 */
export function indentByTab(editor: Editor, name: string, last: Activity): boolean {
  if ((name !== 'tab' && name !== 'shift+tab') || last === 'arrived' || !editor.selection) return false;
  const { lines, ...range } = selectedLines(editor);
  const line = lines[range.first];
  const isAimed = !!line && (range.first !== range.last || isAtEdge(editor, 'start', line.path));
  if (name === 'tab') return (isAimed || last === 'typed') && shiftItems(editor, 1);
  return isAimed && line.lists.length > 1 && shiftItems(editor, -1);
}

/** Carries the caret or the selection on to other blocks, when a key would take it out of the text. */
export function leaveByKey(
  text: Editor,
  name: string,
  editor: EditorHandle,
  path: BlockPath,
  rtl: boolean,
): boolean {
  const { selection } = text;
  if (!selection) return false;
  if (name === 'mod+a') {
    const whole = Editor.string(text, selection).length === Editor.string(text, []).length;
    if (whole) selectAll(editor, path.slice(0, -1));
    return whole;
  }
  if (name === 'arrowleft' || name === 'arrowright') {
    const back = (name === 'arrowleft') !== rtl;
    return (
      isAtEdge(text, back ? 'start' : 'end') &&
      focusNeighbour(editor, path, back ? -1 : 1, back ? 'end' : 'start')
    );
  }
  const [, shift, way] = /^(shift\+)?arrow(up|down)$/.exec(name) ?? [];
  if (!way) return false;
  const [edge, step, line] = way === 'up' ? (['start', -1, 'last'] as const) : (['end', 1, 'first'] as const);
  if (shift) {
    const reached = Editor.string(text, Editor.range(text, selection.focus, Editor[edge](text, []))) === '';
    if (reached) extendSelection(editor, path, step);
    return reached;
  }
  if (Range.isExpanded(selection) || !isOnEdgeLine(text, edge)) return false;
  return focusNeighbour(editor, path, step, { line, x: rectOf(text, selection).left });
}
