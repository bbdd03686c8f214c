import type { ReactNode } from 'react';
import { Guard } from '../../rendering/Guard';
import { loadComponent } from '../../async-connect/loaders';
import { matchPath } from '../../router/match';
import { config } from '../../registry/config';
import type { LoaderContext, RouteProps } from '../../registry/types';
import { useAppDispatch, useAppSelector } from '../../store/hooks';

/** Renders the `settings.appExtras` that match the path. */
export function AppExtras(route: RouteProps): ReactNode {
  const dispatch = useAppDispatch();
  const content = useAppSelector((state) => state.content.data);
  const { pathname } = route.location;
  return config.settings.appExtras.map(({ match: pattern, component: Extra, props }, index) => {
    const match = matchPath(pathname, pattern);
    return (
      match && (
        <Guard key={index} resetKey={pathname}>
          <Extra
            {...route}
            match={match}
            pathname={pathname}
            content={content}
            dispatch={dispatch}
            {...props}
          />
        </Guard>
      )
    );
  });
}

export function loadAppExtras(context: LoaderContext): void {
  for (const { match, component } of config.settings.appExtras) {
    if (matchPath(context.location.pathname, match)) context.waitFor(loadComponent(component, context));
  }
}
