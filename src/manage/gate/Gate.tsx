import type { ComponentType, ReactNode } from 'react';
import { loadersOf } from '../../async-connect/loaders';
import type { AsyncItem } from '../../registry/types';
import { ErrorPage } from '../../site/errors/ErrorPage';
import { useAppSelector } from '../../store/hooks';

import { refusalOf, type Right } from './rights';

/** Shows its children to those who have the right, and an error page to anyone else. */
export function Gate({ right, children }: { right: Right; children: ReactNode }): ReactNode {
  const status = useAppSelector((state) => refusalOf(right, state));
  return status === null ? children : <ErrorPage status={status} />;
}

/** Puts a screen behind a `Gate`. Its loaders run only for those who get through. */
export function gated<Props extends object>(
  right: Right,
  Screen: ComponentType<Props>,
): ComponentType<Props> {
  function Gated(props: Props): ReactNode {
    return (
      <Gate right={right}>
        <Screen {...props} />
      </Gate>
    );
  }
  const reduxAsyncConnect = loadersOf(Screen).map(({ key, promise }): AsyncItem => ({
    key,
    promise: (context) => (refusalOf(right, context.getState()) === null ? promise(context) : undefined),
  }));
  return Object.assign(Gated, { reduxAsyncConnect });
}
