import type { ComponentType, HTMLAttributes, ReactNode } from 'react';
import { Image } from '../../ui/Image';
import { Link } from '../../ui/Link';
import { hrefOf } from '../../ui/safe-url';
import type { RichTextElement } from './nodes';

export interface ElementProps {
  element: RichTextElement;
  /** Spread these on the outer element. */
  attributes: HTMLAttributes<HTMLElement>;
  children: ReactNode;
  mode?: 'view' | 'edit';
  /** Holds `metadata`, the page. */
  extras?: Record<string, unknown>;
}

/** The editor and add-ons add their own by module augmentation. */
export interface SlateSettings {
  /** Components by node type. `default` takes the types that are not listed. */
  elements: Record<string, ComponentType<ElementProps>>;
  /** Wrappers for text that carries a mark of that name. The first is innermost. */
  leafs: Record<string, (props: { children: ReactNode }) => ReactNode>;
  /** The node types that get an anchor and an entry in tables of contents. */
  topLevelTargetElements: string[];
  /** The value of a text that is still empty. */
  defaultValue(): RichTextElement[];
}

declare module '../../registry/types/settings' {
  interface Settings {
    slate: SlateSettings;
  }
}

const TAGS =
  'p div blockquote pre ul ol li h1 h2 h3 h4 h5 h6 strong b em i u del sub sup code table thead tbody tfoot tr td th'.split(
    ' ',
  );

function tagElement(tag: string): ComponentType<ElementProps> {
  const Tag = tag as 'span';
  return ({ attributes, children }) => <Tag {...attributes}>{children}</Tag>;
}

/** The older form of a link, stored under the type `a`. */
interface NestedLink {
  internal?: { internal_link?: unknown };
  external?: { external_link?: string; target?: string };
  email?: { email_address?: string; email_subject?: string };
}

function nestedHref({ internal, external, email }: NestedLink): string | undefined {
  if (!email?.email_address) return hrefOf(external?.external_link || internal?.internal_link);
  const subject = email.email_subject ? `?subject=${encodeURIComponent(email.email_subject)}` : '';
  return `mailto:${email.email_address}${subject}`;
}

function LinkElement({ element, attributes, children }: ElementProps): ReactNode {
  const { url = element.url, title, target, link } = element.data ?? {};
  const nested = (link ?? {}) as NestedLink;
  return (
    <Link
      {...attributes}
      href={nestedHref(nested) ?? hrefOf(url)}
      title={typeof title === 'string' ? title : undefined}
      openLinkInNewTab={(target ?? nested.external?.target) === '_blank' || undefined}
    >
      {children}
    </Link>
  );
}

/** Converted HTML can have images inside its text. The editor makes image blocks instead. */
function ImageElement({ element, attributes, children, mode }: ElementProps): ReactNode {
  const src = typeof element.url === 'string' ? element.url : undefined;
  const alt = typeof element.alt === 'string' ? element.alt : '';
  return (
    <span {...attributes}>
      <Image src={src} alt={alt} contentEditable={mode === 'edit' ? false : undefined} />
      {children}
    </span>
  );
}

export function createSlateSettings(): SlateSettings {
  return {
    elements: {
      ...Object.fromEntries(TAGS.map((tag) => [tag, tagElement(tag)])),
      default: tagElement('p'),
      s: tagElement('del'),
      img: ImageElement,
      link: LinkElement,
      a: LinkElement,
    },
    leafs: {},
    defaultValue: () => [{ type: 'p', children: [{ text: '' }] }],
    topLevelTargetElements: ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'],
  };
}
