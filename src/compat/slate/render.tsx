import { Children, cloneElement, isValidElement, type ReactNode, useContext } from 'react';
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

/** Replaces each text among rendered children with what `wrap` makes of it, and keeps the markup around it. */
export function wrapInlineMarkupText(children: ReactNode, wrap: (text: string) => ReactNode): ReactNode {
  return Children.map(children, (child) => {
    if (typeof child === 'string') return child && wrap(child);
    if (!isValidElement<{ children?: ReactNode }>(child)) return child;
    return cloneElement(child, {}, wrapInlineMarkupText(child.props.children, wrap));
  });
}
