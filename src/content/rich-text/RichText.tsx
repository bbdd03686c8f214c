import { createElement, Fragment, type HTMLAttributes, type ReactNode } from 'react';
import { config } from '../../registry/config';
import { cx } from '../../ui/cx';
import {
  fitInto,
  isBlockType,
  isLeaf,
  isListType,
  marksOf,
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

const PARAGRAPH = /^(p|callout|default)$/;
const HOLDS_TEXT_ONLY = /^(p|callout|default|h[1-6])$/;
const IN_TABLE = /^t(head|body|foot|r|d|h)$/;

function renderLeaf(leaf: RichTextLeaf, key: number): ReactNode {
  let content: ReactNode = leaf.text.includes('\n')
    ? leaf.text.split('\n').flatMap((line, index) => (index > 0 ? [<br key={index} />, line] : line))
    : leaf.text;
  const marks = Object.keys(leaf);
  if (marks.length === 1) return content;
  const registered = Object.entries(config.settings.slate.leafs).filter(([mark]) => leaf[mark]);
  for (const [, wrap] of registered) content = wrap({ children: content });
  if (registered.length === 0)
    for (const tag of marksOf(leaf).reverse()) content = createElement(tag, null, content);
  const className = cx(...marks.map((mark) => leaf[mark] && mark.startsWith('style-') && mark.slice(6)));
  return <Fragment key={key}>{className ? <span className={className}>{content}</span> : content}</Fragment>;
}

/** Whether an HTML parser would move the element out of its ancestors, so that the page could not hydrate. */
function isMisplaced(type: string, ancestors: string[]): boolean {
  if (type === 'link' || type === 'a') return ancestors.includes('link') || ancestors.includes('a');
  if (type === 'li' && ancestors.lastIndexOf('li') > ancestors.findLastIndex(isListType)) return true;
  if (/^d[td]$/.test(type) && ancestors.at(-1) !== 'dl') return true;
  if (IN_TABLE.test(type)) return !TABLE_PARTS.get(ancestors.at(-1))?.includes(type);
  return (
    (isBlockType(type) || type === 'default') && ancestors.some((ancestor) => HOLDS_TEXT_ONLY.test(ancestor))
  );
}

function holdsBlocks(node: RichTextElement, depth = 0): boolean {
  return (
    depth < MAX_TEXT_DEPTH &&
    nodesIn(node.children).some(
      (child) => !isLeaf(child) && (isBlockType(child.type) || holdsBlocks(child, depth + 1)),
    )
  );
}

/** The key of a node's component. Converters put lists and paragraphs into paragraphs, which HTML does not allow. */
function typeOf(node: RichTextElement, amidText: boolean): string {
  const type = node.type && Object.hasOwn(config.settings.slate.elements, node.type) ? node.type : 'default';
  if (PARAGRAPH.test(type) && holdsBlocks(node)) return 'div';
  return type === 'default' && amidText ? 'span' : type;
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
  const nodes = nodesIn(value);
  const amidText = nodes.some((node) => isLeaf(node) && node.text.trim());
  return nodes.map((node, index) => {
    if (isLeaf(node)) return renderLeaf(node, index);
    const type = typeOf(node, amidText);
    const Element = elements[type];
    const path = [...parent, index];
    if (!Element || isMisplaced(type, ancestors)) {
      const className = isBlockType(node.type) || IN_TABLE.test(type) ? 'own-line' : undefined;
      return (
        <span key={index} className={className}>
          {renderNodes(node.children, props, path, ancestors)}
        </span>
      );
    }
    const given = props.getAttributes?.(node, path);
    const className = cx(
      given?.className,
      node.styleName,
      type === 'div' && node.type === 'callout' && 'callout',
    );
    const attributes = { ...given, className };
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
