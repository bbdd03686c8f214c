import { Fragment, type HTMLAttributes, type ReactNode } from 'react';
import { config } from '../../registry/config';
import { cx } from '../../ui/cx';
import {
  fitInto,
  isLeaf,
  isListType,
  MAX_TEXT_DEPTH,
  nestSublists,
  nodesIn,
  type RichTextElement,
  type RichTextLeaf,
  TABLE_PARTS,
} from './nodes';
import type {} from './settings';

export interface RichTextProps {
  /** Stored Slate JSON. */
  value: unknown;
  /** Attributes for the element at a path of child indexes. */
  getAttributes?(element: RichTextElement, path: number[]): HTMLAttributes<HTMLElement> | undefined;
  /** Passed on to every element. */
  extras?: Record<string, unknown>;
}

const HOLDS_TEXT_ONLY = /^(p|h[1-6]|default)$/;
const IS_BLOCK = /^(p|h[1-6]|default|div|blockquote|pre|ul|ol|li|table)$/;
const IN_TABLE = /^t(head|body|foot|r|d|h)$/;

function renderLeaf(leaf: RichTextLeaf, key: number): ReactNode {
  let content: ReactNode = leaf.text.includes('\n')
    ? leaf.text.split('\n').flatMap((line, index) => (index > 0 ? [<br key={index} />, line] : line))
    : leaf.text;
  const marks = Object.keys(leaf);
  if (marks.length === 1) return content;
  for (const [mark, wrap] of Object.entries(config.settings.slate.leafs)) {
    if (leaf[mark]) content = wrap({ children: content });
  }
  const className = cx(...marks.map((mark) => leaf[mark] && mark.startsWith('style-') && mark.slice(6)));
  return <Fragment key={key}>{className ? <span className={className}>{content}</span> : content}</Fragment>;
}

/** Whether an HTML parser would move the element out of its ancestors, so that the page could not hydrate. */
function isMisplaced(type: string, ancestors: string[]): boolean {
  if (type === 'link' || type === 'a') return ancestors.includes('link') || ancestors.includes('a');
  if (type === 'li' && ancestors.lastIndexOf('li') > ancestors.findLastIndex(isListType)) return true;
  if (IN_TABLE.test(type)) return !TABLE_PARTS.get(ancestors.at(-1))?.includes(type);
  return IS_BLOCK.test(type) && ancestors.some((ancestor) => HOLDS_TEXT_ONLY.test(ancestor));
}

function childrenOf({ type, children }: RichTextElement): unknown {
  const allowed = TABLE_PARTS.get(type);
  if (allowed) return fitInto(allowed, children);
  return isListType(type) ? nestSublists(children) : children;
}

function renderNodes(
  value: unknown,
  props: RichTextProps,
  parent: number[],
  ancestors: string[],
): ReactNode[] {
  if (parent.length > MAX_TEXT_DEPTH) return [];
  const { elements } = config.settings.slate;
  return nodesIn(value).map((node, index) => {
    if (isLeaf(node)) return renderLeaf(node, index);
    const type = node.type && Object.hasOwn(elements, node.type) ? node.type : 'default';
    const Element = elements[type];
    const path = [...parent, index];
    if (!Element || isMisplaced(type, ancestors)) {
      return <span key={index}>{renderNodes(node.children, props, path, ancestors)}</span>;
    }
    const given = props.getAttributes?.(node, path);
    const attributes = { ...given, className: cx(given?.className, node.styleName) };
    return (
      <Element key={index} element={node} attributes={attributes} mode="view" extras={props.extras}>
        {renderNodes(childrenOf(node), props, path, [...ancestors, type])}
      </Element>
    );
  });
}

/** Shows stored Slate JSON through `settings.slate`, without loading Slate. */
export function RichText(props: RichTextProps): ReactNode {
  return renderNodes(props.value, props, [], []);
}
