import { Editor, Element, type Node, type NodeEntry, Range, Transforms } from 'slate';
import { flattenToAppURL } from '../../api/urls';
import { completeAddress } from '../../forms/addresses';
import { safeUrl } from '../../ui/safe-url';
import type { TextElement } from './types';

const isLink = (node: Node): boolean => Element.isElement(node) && node.type === 'link';

/** An address that is safe to link to, with this site's origin removed. Null for scripts and other schemes. */
export function safeLink(address: string): string | null {
  const url = safeUrl(address);
  return url ? flattenToAppURL(url) : null;
}

/** Reads what someone typed as an address: `example.org` and `me@example.org` need no scheme. */
export function typedLink(text: string): string | null {
  return safeLink(completeAddress(text));
}

export function linkElement(url: string, children: TextElement['children']): TextElement {
  return { type: 'link', data: { url }, isInline: true, children };
}

export function linkAt(editor: Editor): NodeEntry<TextElement> | undefined {
  const [entry] = editor.selection ? Editor.nodes<TextElement>(editor, { match: isLink }) : [];
  return entry;
}

export const urlOf = (link: TextElement): string => String((link.data as { url?: string })?.url ?? '');

export function removeLink(editor: Editor): void {
  Transforms.unwrapNodes(editor, { match: isLink });
}

/** Changes the link at the selection, or links the selected text, or inserts `label` as a link. */
export function setLink(editor: Editor, url: string, label = url): void {
  const { selection } = editor;
  if (!selection) return;
  const [link, path] = linkAt(editor) ?? [];
  if (link && path && Range.surrounds(Editor.range(editor, path), selection)) {
    return Transforms.setNodes(editor, { data: { ...(link.data as object), url } }, { at: path });
  }
  if (Range.isCollapsed(selection)) Transforms.insertNodes(editor, linkElement(url, [{ text: label }]));
  else {
    removeLink(editor);
    Transforms.wrapNodes(editor, linkElement(url, []), { split: true });
    Transforms.collapse(editor, { edge: 'end' });
  }
}

/** Text typed at the very end of a link is not part of it. */
export function leaveLinkEnd(editor: Editor): void {
  const { selection, marks } = editor;
  const path = linkAt(editor)?.[1];
  if (!selection || !path || !Range.isCollapsed(selection) || !Editor.isEnd(editor, selection.focus, path))
    return;
  const after = Editor.after(editor, path);
  if (after) Transforms.select(editor, after);
  editor.marks = marks;
}
