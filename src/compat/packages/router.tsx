import { Children, isValidElement, type ReactNode, useEffect } from 'react';
import { useParams } from 'react-router-dom';
import { matchPath } from '../../router/match';
import { useAppLocation, useNavigation } from '../../router/navigation-context';
import type { AnyComponent, AppLocation, Route as RouteConfig, RouteMatch } from '../../registry/types';
import { inject } from '../react/inject';
import { type Destination, type OlderHistory, olderHistory, pathOf } from './history';

type Pattern = Pick<RouteConfig, 'path' | 'exact'>;

interface RouterProps {
  history: OlderHistory;
  location: AppLocation;
  match: RouteMatch | null;
}

export function useHistory(): OlderHistory {
  return olderHistory(useNavigation().history);
}

export function useRouteMatch(pattern?: string | string[] | Pattern): RouteMatch | null {
  const { pathname } = useAppLocation();
  const params = useParams() as RouteMatch['params'];
  if (!pattern) return { path: pathname, url: pathname, isExact: true, params };
  return matchPath(pathname, Array.isArray(pattern) ? { path: pattern } : pattern);
}

function useRouterProps(pattern?: Pattern): RouterProps {
  return { history: useHistory(), location: useAppLocation(), match: useRouteMatch(pattern) };
}

export function withRouter(component: AnyComponent): AnyComponent {
  return inject(component, function useProps() {
    return useRouterProps();
  });
}

/** Moves on once it is rendered in the browser. */
export function Redirect({ to, push }: { to: Destination; push?: boolean }): ReactNode {
  const history = useHistory();
  const path = pathOf(to, useAppLocation());
  useEffect(() => history[push ? 'push' : 'replace'](path), [history, path, push]);
  return null;
}

interface RouteProps extends Pattern {
  component?: AnyComponent;
  render?(props: RouterProps): ReactNode;
  children?: ReactNode | ((props: RouterProps) => ReactNode);
}

export function Route({ path, exact, component: Component, render, children }: RouteProps): ReactNode {
  const props = useRouterProps(path ? { path, exact } : undefined);
  if (typeof children === 'function') return children(props);
  if (!props.match) return null;
  return children ?? (Component ? <Component {...props} /> : render?.(props));
}

export function Switch({ children }: { children?: ReactNode }): ReactNode {
  const { pathname } = useAppLocation();
  return Children.toArray(children).find(
    (child) =>
      isValidElement<Pattern & { from?: string }>(child) &&
      matchPath(pathname, { path: child.props.path ?? child.props.from, exact: child.props.exact }),
  );
}
