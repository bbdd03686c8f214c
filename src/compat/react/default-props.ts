import type { ElementType } from 'react';

/** React 19 applies `defaultProps` to classes alone. */
export function withDefaultProps(type: ElementType, props: unknown): unknown {
  const defaults = (type as { defaultProps?: object } | undefined)?.defaultProps;
  if (!defaults) return props;
  const filled: Record<string, unknown> = { ...(props as object) };
  for (const [name, value] of Object.entries(defaults)) {
    if (filled[name] === undefined) filled[name] = value;
  }
  return filled;
}
