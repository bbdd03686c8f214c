import type { ElementType, ReactNode } from 'react';

type TwoArguments = (props: unknown, context: object) => ReactNode;

const withContext = new WeakMap<TwoArguments, ElementType>();

/** React 19 applies `defaultProps` to classes alone. */
function withDefaultProps(type: ElementType, props: unknown): unknown {
  const defaults = (type as { defaultProps?: object } | undefined)?.defaultProps;
  if (!defaults) return props;
  const filled: Record<string, unknown> = { ...(props as object) };
  for (const [name, value] of Object.entries(defaults)) {
    if (filled[name] === undefined) filled[name] = value;
  }
  return filled;
}

/** React 18 called a function component with an empty object after its props, and some read from that. */
function withSecondArgument(type: ElementType): ElementType {
  if (typeof type !== 'function' || type.length < 2 || type.prototype?.isReactComponent) return type;
  const component = type as TwoArguments;
  if (!withContext.has(component))
    withContext.set(
      component,
      Object.assign((props: unknown) => component(props, {}), component),
    );
  return withContext.get(component)!;
}

/** One of React's functions that make an element, as components written for React 18 need it. */
export function older<Rest extends unknown[], Element>(
  create: (type: ElementType, props: unknown, ...rest: Rest) => Element,
): typeof create {
  return (type, props, ...rest) => create(withSecondArgument(type), withDefaultProps(type, props), ...rest);
}
