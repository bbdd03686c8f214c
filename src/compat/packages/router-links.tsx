import type { CSSProperties, MouseEvent, ReactNode, Ref } from 'react';
import { isWithin } from '../../api/urls';
import { useAppLocation } from '../../router/navigation-context';
import type { AppLocation } from '../../registry/types';
import { cx } from '../../ui/cx';
import { Link as Anchor, type LinkProps as AnchorProps } from '../../ui/Link';
import { type Destination, pathOf } from './history';
import { useHistory } from './router';

interface LinkProps extends AnchorProps {
  to?: Destination | ((location: AppLocation) => Destination);
  replace?: boolean;
  /** Of `HashLink`. How a page scrolls is for its styles to say. */
  smooth?: boolean;
  innerRef?: Ref<HTMLAnchorElement>;
}

function useDestination(to: LinkProps['to'] = ''): [Destination, string] {
  const location = useAppLocation();
  const destination = (typeof to === 'function' ? to(location) : to) ?? '';
  return [destination, pathOf(destination, location)];
}

export function Link({
  to,
  replace,
  smooth: _smooth,
  innerRef,
  onClick,
  ...attributes
}: LinkProps): ReactNode {
  const history = useHistory();
  const [destination, href] = useDestination(to);

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    // Any other link is a plain anchor, which the app follows by itself.
    const special = replace || (typeof destination === 'object' && destination.state);
    if (!special || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history[replace ? 'replace' : 'push'](destination);
  }

  return <Anchor ref={innerRef} {...attributes} href={href} onClick={follow} />;
}

interface NavLinkProps extends Omit<LinkProps, 'className'> {
  exact?: boolean;
  strict?: boolean;
  className?: string | ((isActive: boolean) => string);
  activeClassName?: string;
  activeStyle?: CSSProperties;
  isActive?(match: { url: string } | null, location: AppLocation): unknown;
}

export function NavLink(props: NavLinkProps): ReactNode {
  const {
    exact,
    strict: _strict,
    className,
    activeClassName = 'active',
    activeStyle,
    isActive,
    ...rest
  } = props;
  const location = useAppLocation();
  const url = useDestination(props.to)[1].replace(/[?#].*/, '');
  const matches = exact ? url === location.pathname : isWithin(url, location.pathname);
  const active = !!(isActive ? isActive(matches ? { url } : null, location) : matches);
  return (
    <Link
      aria-current={active ? 'page' : undefined}
      {...rest}
      className={cx(
        typeof className === 'function' ? className(active) : className,
        active && activeClassName,
      )}
      style={active ? { ...rest.style, ...activeStyle } : rest.style}
    />
  );
}
