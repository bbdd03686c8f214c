import type { ReactNode } from 'react';
import '../ui/base.css';
import { SlotRenderer } from '../content/Slot';
import type { RouteProps } from '../registry/types';
import { loadPage } from './load-page';

export function App({ children }: RouteProps): ReactNode {
  return (
    <>
      <SlotRenderer name="toolbar" />
      <main id="main">{children}</main>
    </>
  );
}

App.reduxAsyncConnect = [{ promise: loadPage }];
