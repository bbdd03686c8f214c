import { Children, cloneElement, type ElementType, isValidElement, type ReactNode } from 'react';
import type { BlockData, BlocksContainer } from '../../api/types';
import { blockStyle, type BlockStyle } from '../../content/block-styles';
import { blockConfigOf, variationOf } from '../../content/load-blocks';
import { MissingBlock } from '../../content/MissingBlock';
import { config } from '../../registry/config';
import type { BlocksConfig } from '../../registry/types';
import { Guard } from '../../rendering/Guard';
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
  blocksConfig?: BlocksConfig;
  children?: ReactNode;
}

/** Hands its props on to its children, with the classes and custom properties of a block's styles. */
export function StyleWrapper({ children, ...props }: StyleWrapperProps): ReactNode {
  const { block = '', data, content } = props;
  const { className, style }: BlockStyle = data ? blockStyle(block, data, content ?? {}) : {};
  // Volto's own views look this up themselves, and Portico's expect it.
  const variation = data && variationOf(blockConfigOf(data['@type'], props.blocksConfig), data);
  return Children.map(children, (child) => {
    if (!isValidElement<BlockStyle>(child)) return child;
    const styled = cloneElement(child, {
      ...(typeof child.type !== 'string' && { variation, ...(child.props as object), ...props }),
      className: cx(child.props.className, className, props.isContainer && 'contained'),
      style: { ...child.props.style, ...style },
    });
    // A theme's own error boundary cannot do this on the server.
    return (
      <Guard resetKey={content?.blocks?.[block]} fallback={<MissingBlock type={data?.['@type']} broken />}>
        {styled}
      </Guard>
    );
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
