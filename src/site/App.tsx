import type { ReactNode } from 'react';
import { toHref } from '../api/urls';
import { Guard } from '../rendering/Guard';
import { hasLoaders, loadComponent } from '../async-connect/loaders';
import { blockRenderer } from '../content/RenderBlocks';
import { SlotRenderer } from '../content/Slot';
import type { LoaderContext, RouteProps } from '../registry/types';
import '../ui/base.css';
import { ErrorPage } from './errors/ErrorPage';
import { AppExtras, loadAppExtras } from './frame/AppExtras';
import { BodyClasses } from './frame/BodyClasses';
import './frame/frame.css';
import { frameParts } from './frame/parts';
import { ProgressBar } from './frame/ProgressBar';
import { RouteAnnouncer } from './frame/RouteAnnouncer';
import { loadPage } from './load-page';

/** The root of every page and screen. It keeps what must work under any theme, and leaves the markup to the frame. */
export function App({ children, ...route }: RouteProps): ReactNode {
  const { location } = route;
  const { pathname } = location;
  const parts = frameParts();
  const page = (
    <Guard resetKey={location} fallback={<ErrorPage status={500} />}>
      {children}
    </Guard>
  );
  return (
    <>
      <link rel="icon" type="image/svg+xml" href={toHref('/favicon.svg')} />
      <BodyClasses pathname={pathname} />
      <Guard resetKey={location}>
        <parts.SkipLinks />
      </Guard>
      <SlotRenderer name="toolbar" />
      <ProgressBar />
      {/* A broken theme must not lock editors out of the site. */}
      <Guard resetKey={location} fallback={<main id="main">{page}</main>}>
        <parts.Frame pathname={pathname} location={location}>
          {page}
        </parts.Frame>
      </Guard>
      <AppExtras {...route} />
      <RouteAnnouncer location={location} />
    </>
  );
}

/** A theme's parts may be lazy, and may declare data. */
function loadThemeParts(context: LoaderContext): void {
  const parts = [...Object.values(frameParts()), blockRenderer()];
  for (const part of parts.filter(hasLoaders)) context.waitFor(loadComponent(part, context));
}

App.reduxAsyncConnect = [{ promise: loadPage }, { promise: loadAppExtras }, { promise: loadThemeParts }];
