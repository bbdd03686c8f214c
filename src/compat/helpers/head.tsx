import { Children, type ComponentProps, isValidElement, type ReactNode, useEffect } from 'react';
import { useBodyClass } from '../../rendering/render-context';
import type { Props } from '../react/inject';

interface BodyClassProps {
  className?: string;
  /** Takes the classes off instead. */
  remove?: boolean;
  children?: ReactNode;
}

export function BodyClass({ className, remove, children }: BodyClassProps): ReactNode {
  useBodyClass((!remove && className) || '');
  useEffect(() => {
    if (remove) document.body.classList.remove(...(className?.match(/\S+/g) ?? []));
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

/** React puts `<title>`, `<meta>` and `<link>` into the head by itself, and wants text there in one piece. */
function toHeadElement(child: ReactNode): ReactNode {
  if (!isValidElement<Props & { children?: ReactNode }>(child)) return child;
  const { type: Tag, props } = child;
  if (Tag === 'html' || Tag === 'body') return <RootAttributes tag={Tag} attributes={props} />;
  if (Tag !== 'title' && Tag !== 'style' && Tag !== 'script') return child;
  const text = Children.toArray(props.children).join('');
  return text ? <Tag {...props}>{text}</Tag> : child;
}

interface HelmetProps {
  title?: string;
  meta?: Array<ComponentProps<'meta'>>;
  link?: Array<ComponentProps<'link'>>;
  htmlAttributes?: Props;
  bodyAttributes?: Props;
  children?: ReactNode;
}

export function Helmet({
  title,
  meta,
  link,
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
      {htmlAttributes && <RootAttributes tag="html" attributes={htmlAttributes} />}
      {bodyAttributes && <RootAttributes tag="body" attributes={bodyAttributes} />}
      {Children.map(children, toHeadElement)}
    </>
  );
}
