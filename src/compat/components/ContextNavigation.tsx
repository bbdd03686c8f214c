import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { getBaseUrl } from '../../api/urls';
import { useAppLocation } from '../../router/navigation-context';
import type { AnyComponent } from '../../registry/types';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { cx } from '../../ui/cx';
import { Link } from '../../ui/Link';
import { inject, type Props } from '../react/inject';
import { getContextNavigation } from '../store/requests';

interface Branch {
  title?: string;
  href?: string;
  is_current?: boolean;
  is_in_path?: boolean;
  items?: Branch[];
}

/** Gives a component the section around the page as `navigation`. `params` are the options of `@contextnavigation`. */
export function withContentNavigation(component: AnyComponent): AnyComponent {
  return inject(component, function useProps({ pathname, params }) {
    const dispatch = useAppDispatch();
    const here = getBaseUrl(useAppLocation().pathname);
    const action = getContextNavigation(
      (pathname as string | undefined) ?? here,
      params as Props | undefined,
    );
    const key = action.url as string;
    const load = useEffectEvent(() => void dispatch(action));
    useEffect(() => load(), [key]);
    return { navigation: useAppSelector((state) => state.contextNavigation[key]?.data) };
  });
}

function Branches({ items = [] }: Branch): ReactNode {
  if (items.length === 0) return null;
  return (
    <ul>
      {items.map((item) => (
        <li key={item.href}>
          <Link
            href={item.href}
            className={cx(item.is_in_path && 'in_path')}
            aria-current={item.is_current ? 'page' : undefined}
          >
            {item.title}
          </Link>
          <Branches items={item.items} />
        </li>
      ))}
    </ul>
  );
}

export function ContextNavigationComponent({ navigation }: { navigation?: Branch }): ReactNode {
  if (!navigation?.items?.length) return null;
  return (
    <nav className="context-navigation" aria-label={navigation.title}>
      <div className="context-navigation-header">{navigation.title}</div>
      <Branches items={navigation.items} />
    </nav>
  );
}

export const ContextNavigation = withContentNavigation(ContextNavigationComponent);
