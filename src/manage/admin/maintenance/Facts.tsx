import '../../parts/parts.css';
import { Fragment, type ReactNode } from 'react';

/** Names and values. A name without a value is left out. */
export function Facts({ facts }: { facts: Array<[name: string, value: string | undefined]> }): ReactNode {
  return (
    <dl className="kit-card manage-facts">
      {facts
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}
