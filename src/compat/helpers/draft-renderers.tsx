// What Volto 16's blocks hand to `redraft`, to show the Draft.js text that they have stored.
import type { ElementType, ReactNode } from 'react';
import { Link } from '../../ui/Link';

type Inline = (children: ReactNode, meta: { key: string }) => ReactNode;

/** Redraft gives neighbouring blocks of one type together. */
type Blocks = (children: ReactNode[], meta: { keys: string[] }) => ReactNode;

function mark(Tag: ElementType): Inline {
  return (children, { key }) => <Tag key={key}>{children}</Tag>;
}

/** A text's line breaks, which Draft.js keeps as characters. */
function withBreaks(node: ReactNode): ReactNode {
  if (Array.isArray(node)) return node.map(withBreaks);
  if (typeof node !== 'string') return node;
  return node.split('\n').flatMap((line, index) => (index > 0 ? [<br key={index} />, line] : line));
}

function each(Tag: ElementType, className?: string): Blocks {
  return (children, { keys }) =>
    children.map((child, index) => (
      <Tag key={keys[index]} className={className}>
        {withBreaks(child)}
      </Tag>
    ));
}

function list(Tag: ElementType): Blocks {
  return (children, meta) => <Tag key={meta.keys[0]}>{each('li')(children, meta)}</Tag>;
}

const HEADINGS = ['one', 'two', 'three', 'four', 'five', 'six'].map((level, index) => [
  `header-${level}`,
  each(`h${index + 1}` as ElementType),
]);

export const draftRenderers = {
  inline: { BOLD: mark('strong'), ITALIC: mark('em'), UNDERLINE: mark('u'), CODE: mark('code') },
  blocks: {
    ...(Object.fromEntries(HEADINGS) as Record<string, Blocks>),
    unstyled: each('p'),
    atomic: each('div'),
    blockquote: each('blockquote'),
    callout: each('p', 'callout'),
    'code-block': each('pre'),
    'ordered-list-item': list('ol'),
    'unordered-list-item': list('ul'),
  },
  entities: {
    LINK: (children: ReactNode, { url }: { url?: string }, { key }: { key: string }): ReactNode => (
      <Link key={key} href={url ?? ''}>
        {children}
      </Link>
    ),
  },
};

/** Empty paragraphs are kept: editors used them for spacing. */
export const options = { cleanup: false };
