import type { ReactNode } from 'react';
import type { AnyComponent } from '../../registry/types';

export type Props = Record<string, unknown>;

/** These describe one component to React, and are no part of what add-ons hang on it. */
const REACT_STATICS =
  /^(\$\$typeof|render|type|compare|displayName|defaultProps|propTypes|contextTypes?|childContextTypes|getDerived\w+)$/;

export function staticsOf(component: AnyComponent): object {
  return Object.fromEntries(Object.entries(component).filter(([name]) => !REACT_STATICS.test(name)));
}

/** A component that passes the props from a hook on to another, and has its statics. Null renders nothing. */
export function inject(Inner: AnyComponent, useProps: (props: Props) => object | null): AnyComponent {
  function Injecting(props: Props): ReactNode {
    const added = useProps(props);
    return added && <Inner {...props} {...added} />;
  }
  return Object.assign(Injecting, staticsOf(Inner), { WrappedComponent: Inner });
}
