import { Children, type ComponentProps, Fragment, isValidElement, type ReactNode, useEffect } from 'react';
import { useBodyClass } from '../../rendering/render-context';
import type { Props } from '../react/inject';

interface BodyClassProps {
  className?: string | string[] | null;
  /** Takes the classes off instead. */
  remove?: boolean;
  children?: ReactNode;
}

export function BodyClass({ className: given, remove, children }: BodyClassProps): ReactNode {
  const className = [given || []].flat().join(' ');
  useBodyClass(remove ? '' : className);
  useEffect(() => {
    if (remove) document.body.classList.remove(...(className.match(/\S+/g) ?? []));
  });
  return children;
}

function RootAttributes({ tag, attributes }: { tag: 'html' | 'body'; attributes: Props }): ReactNode {
  const { className = attributes.class, class: _class, ...others } = attributes;
  useEffect(() => {
    const element = document.querySelector(tag);
    for (const [name, value] of Object.entries(others)) element?.setAttribute(name, String(value));
  });
  return <BodyClass className={className as string | undefined} />;
}

const started = new Set<string>();

/**
 * The page's policy runs no script that stands in its markup without the request's nonce, and React runs none that it
 * adds later. So a script is added by hand, once in the life of the page.
 */
function Script({ text, ...attributes }: ComponentProps<'script'> & { text: string }): ReactNode {
  const isData = !!attributes.type && !/^module$|javascript/.test(attributes.type);
  useEffect(() => {
    const key = attributes.src ?? text;
    if (isData || started.has(key)) return;
    started.add(key);
    const script = Object.assign(document.createElement('script'), { text, async: !!attributes.async });
    for (const [name, value] of Object.entries(attributes)) {
      if (typeof value === 'function') script.addEventListener(name.slice(2).toLowerCase(), value);
      else if (value != null && value !== false)
        script.setAttribute(name, value === true ? '' : String(value));
    }
    document.head.append(script);
  });
  return isData && <script {...attributes}>{text}</script>;
}

/** React puts `<title>`, `<meta>` and `<link>` into the head by itself, and wants text there in one piece. */
function toHeadElement(child: ReactNode): ReactNode {
  if (!isValidElement<Props & { children?: ReactNode }>(child)) return child;
  const { type: Tag, props } = child;
  if (Tag === Fragment) return Children.map(props.children, toHeadElement);
  if (Tag === 'html' || Tag === 'body') return <RootAttributes tag={Tag} attributes={props} />;
  if (Tag !== 'title' && Tag !== 'style' && Tag !== 'script') return child;
  const text = Children.toArray(props.children).join('');
  if (Tag === 'script') {
    const {
      children: _text,
      dangerouslySetInnerHTML: inner,
      ...attributes
    } = props as ComponentProps<'script'>;
    return <Script {...attributes} text={String(inner?.__html ?? text)} />;
  }
  return text ? <Tag {...props}>{text}</Tag> : child;
}

interface HelmetProps {
  title?: string;
  meta?: Array<ComponentProps<'meta'>>;
  link?: Array<ComponentProps<'link'>>;
  script?: Array<ComponentProps<'script'> & { innerHTML?: string }>;
  htmlAttributes?: Props;
  bodyAttributes?: Props;
  children?: ReactNode;
}

export function Helmet({
  title,
  meta,
  link,
  script,
  htmlAttributes,
  bodyAttributes,
  children,
}: HelmetProps): ReactNode {
  return (
    <>
      {title && <title>{title}</title>}
      {meta?.map((attributes, index) => (
        <meta key={index} {...attributes} />
      ))}
      {link?.map((attributes, index) => (
        <link key={index} {...attributes} />
      ))}
      {script?.map(({ innerHTML, ...attributes }, index) => (
        <Script key={index} {...attributes} text={innerHTML ?? ''} />
      ))}
      {htmlAttributes && <RootAttributes tag="html" attributes={htmlAttributes} />}
      {bodyAttributes && <RootAttributes tag="body" attributes={bodyAttributes} />}
      {Children.map(children, toHeadElement)}
    </>
  );
}
