import type { ElementType, ReactNode } from 'react';
import { config } from '../../registry/config';
import type { Props } from '../react/inject';

export function MaybeWrap({
  condition,
  as: Wrapper = 'div',
  ...props
}: Props & { as?: ElementType; children?: ReactNode }): ReactNode {
  return condition ? <Wrapper {...props} /> : props.children;
}

interface ComponentProps extends Props {
  componentName: string;
  dependencies?: string | string[];
}

/** Renders a component of the registry. */
export function Component({ componentName: name, dependencies, ...props }: ComponentProps): ReactNode {
  const Registered =
    config.getComponent({ name, dependencies }).component ?? config.getComponent(name).component;
  if (!Registered) throw new Error(`No component is registered under the name "${name}".`);
  return <Registered {...props} />;
}

/** The text of a toast. Its tone comes from the call that shows it. */
export function Toast({ title, content }: { title?: ReactNode; content?: ReactNode }): ReactNode {
  return (
    <>
      <strong>{title}</strong> {content}
    </>
  );
}
