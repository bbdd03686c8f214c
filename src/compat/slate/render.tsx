import { type ReactNode, useContext } from 'react';
import { nodesIn, plainText } from '../../content/rich-text/nodes';
import { RichText, type RichTextProps } from '../../content/rich-text/RichText';
import { RichEditorContext } from '../../editor/richtext/editor-context';
import type { RichEditor } from '../../editor/richtext/types';

export function serializeNodes(
  value: unknown,
  getAttributes?: RichTextProps['getAttributes'],
  extras?: RichTextProps['extras'],
): ReactNode {
  return <RichText value={value} getAttributes={getAttributes} extras={extras} />;
}

export function serializeNodesToText(value: unknown): string {
  return nodesIn(value)
    .map((node) => plainText([node]))
    .join('\n');
}

/** The Slate editor around an element. Null on a page. */
export function useEditorContext(): RichEditor | null {
  return useContext(RichEditorContext);
}
