import type { ComponentType, HTMLAttributes, ReactNode } from 'react';
import { FILE_PATH, isInternalURL, joinPath } from '../../api/urls';
import { cx } from '../../ui/cx';
import { Image } from '../../ui/Image';
import { Link } from '../../ui/Link';
import { hrefOf } from '../../ui/safe-url';
import { FRAME_IDS } from '../frame-ids';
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
  'p div span blockquote pre ul ol li dl dt dd h1 h2 h3 h4 h5 h6 strong b em i u del sub sup code table thead tbody tfoot tr td th'.split(
    ' ',
  );

const numberIn = (value: unknown): number | undefined =>
  /^-?\d{1,9}$/.test(String(value)) ? Number(value) : undefined;

/** The HTML attributes that a node may store: where a list starts and how it counts, and the size of a merged cell. */
function storedAttributes(tag: string, element: RichTextElement): object | undefined {
  const { start, numbering, colSpan, colspan, rowSpan, rowspan } = { ...element.data, ...element };
  if (tag === 'ol') return { start: numberIn(start), type: /^[aAiI]$/.exec(String(numbering))?.[0] };
  if (tag === 'td' || tag === 'th')
    return { colSpan: numberIn(colSpan ?? colspan), rowSpan: numberIn(rowSpan ?? rowspan) };
  return undefined;
}

/** A link's target, such as a footnote. An id also becomes a name on `window`, where scripts' own start with `__`. */
function storedId({ id }: RichTextElement): string | undefined {
  return typeof id === 'string' && !id.startsWith('__') && !FRAME_IDS.includes(id) ? id : undefined;
}

function tagElement(tag: string, className?: string): ComponentType<ElementProps> {
  const Tag = tag as 'span';
  return ({ element = { children: [] }, attributes, children }) => (
    <Tag
      {...storedAttributes(tag, element)}
      {...attributes}
      id={attributes?.id ?? storedId(element)}
      className={cx(className, attributes?.className)}
    >
      {children}
    </Tag>
  );
}

/** An element that HTML allows no content. Slate still gives it an empty text, which the editor must render. */
function emptyElement(Outer: 'div' | 'span', Tag: 'hr' | 'br'): ComponentType<ElementProps> {
  return ({ attributes, children, mode }) => (
    <Outer {...attributes}>
      <Tag contentEditable={mode === 'edit' ? false : undefined} />
      {children}
    </Outer>
  );
}

/** The older form of a link, stored under the type `a`. */
interface NestedLink {
  internal?: { internal_link?: unknown; target?: string };
  /** A heading of the same page, by the id of its block. */
  hash?: { internal_hash?: Array<{ id?: string }> };
  external?: { external_link?: string; target?: string };
  email?: { email_address?: string; email_subject?: string };
}

function nestedHref({ internal, external, email, hash }: NestedLink): string | undefined {
  const anchor = hash?.internal_hash?.[0]?.id;
  if (anchor) return `#${anchor}`;
  if (!email?.email_address) return hrefOf(external?.external_link || internal?.internal_link);
  const subject = email.email_subject ? `?subject=${encodeURIComponent(email.email_subject)}` : '';
  return `mailto:${email.email_address}${subject}`;
}

function LinkElement({ element, attributes, children }: ElementProps): ReactNode {
  // Plate and some converters store a link's parts on the node itself.
  const {
    href,
    url = href,
    title,
    target,
    download,
    link,
  } = { ...element, ...element.data } as Record<string, unknown>;
  const nested = (link ?? {}) as NestedLink;
  return (
    <Link
      {...attributes}
      href={nestedHref(nested) ?? hrefOf(url)}
      title={typeof title === 'string' ? title : undefined}
      openLinkInNewTab={
        (target ?? nested.external?.target ?? nested.internal?.target) === '_blank' || undefined
      }
      download={typeof download === 'string' ? download : !!download || undefined}
    >
      {children}
    </Link>
  );
}

/** Converted HTML can have images inside its text. The editor makes image blocks instead. */
function ImageElement({ element, attributes, children, mode }: ElementProps): ReactNode {
  const stored = { ...element.data, ...element };
  const [url, scale, alt] = [stored.url ?? stored.src, stored.scale, stored.alt].map((value) =>
    typeof value === 'string' ? value : '',
  );
  const src =
    url && scale && isInternalURL(url) && !FILE_PATH.test(url) ? joinPath(url, '@@images/image', scale) : url;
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
      callout: tagElement('p', 'callout'),
      s: tagElement('del'),
      hr: emptyElement('div', 'hr'),
      br: emptyElement('span', 'br'),
      img: ImageElement,
      link: LinkElement,
      a: LinkElement,
    },
    leafs: {},
    defaultValue: () => [{ type: 'p', children: [{ text: '' }] }],
    topLevelTargetElements: ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'],
  };
}
