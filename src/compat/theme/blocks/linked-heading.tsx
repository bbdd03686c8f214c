import type { ComponentType, HTMLAttributes, ReactNode } from 'react';

interface HeadingProps {
  attributes?: HTMLAttributes<HTMLElement>;
  className?: string;
  children?: ReactNode;
}

/** A component for a heading that can be linked to. `tag` comes from stored blocks, so only headings are taken. */
export function renderLinkElement(tag: string): ComponentType<HeadingProps> {
  const Tag = (/^h[1-6]$/.test(tag) ? tag : 'h2') as 'h2';
  return ({ attributes, className = attributes?.className, children }) => (
    <Tag {...attributes} className={className}>
      {children}
    </Tag>
  );
}
