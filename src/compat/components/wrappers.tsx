import { Children, cloneElement, type ElementType, isValidElement, type ReactNode } from 'react';
import type { BlockData, BlocksContainer } from '../../api/types';
import { blockStyle, type BlockStyle } from '../../content/block-styles';
import { config } from '../../registry/config';
import { cx } from '../../ui/cx';
import type { Props } from '../react/inject';

export function MaybeWrap({
  condition,
  as,
  ...props
}: Props & { as?: ElementType | null; children?: ReactNode }): ReactNode {
  const Wrapper = as ?? 'div';
  return condition ? <Wrapper {...props} /> : props.children;
}

interface StyleWrapperProps {
  block?: string;
  data?: BlockData;
  content?: BlocksContainer;
  isContainer?: boolean;
  children?: ReactNode;
}

/** Hands its props on to its children, with the classes and custom properties of a block's styles. */
export function StyleWrapper({ children, ...props }: StyleWrapperProps): ReactNode {
  const { block = '', data, content } = props;
  const { className, style }: BlockStyle = data ? blockStyle(block, data, content ?? {}) : {};
  return Children.map(children, (child) => {
    if (!isValidElement<BlockStyle>(child)) return child;
    return cloneElement(child, {
      ...(typeof child.type !== 'string' && props),
      className: cx(child.props.className, className, props.isContainer && 'contained'),
      style: { ...child.props.style, ...style },
    });
  });
}

interface ComponentProps extends Props {
  componentName: string;
  dependencies?: string | string[] | null;
}

/** Renders a component of the registry. */
export function Component({ componentName: name, dependencies, ...props }: ComponentProps): ReactNode {
  const Registered =
    config.getComponent({ name, dependencies: dependencies ?? undefined }).component ??
    config.getComponent(name).component;
  // Add-ons name optional components, which a site may or may not register.
  return Registered ? <Registered {...props} /> : null;
}

/** The text of a toast. Its tone comes from the call that shows it. */
export function Toast({ title, content }: { title?: ReactNode; content?: ReactNode }): ReactNode {
  return (
    <>
      <strong>{title}</strong> {content}
    </>
  );
}
