import type { ReactNode } from 'react';
import { joinPath } from '../../api/urls';
import { useAppSelector } from '../../store/hooks';
import { Link, type LinkProps } from '../../ui/Link';
import { hrefOf } from '../../ui/safe-url';

interface UniversalLinkProps extends Omit<LinkProps, 'item'> {
  item?: { '@id': string; '@type'?: string; remoteUrl?: string; getRemoteUrl?: string } | null;
  smooth?: boolean;
}

/** An editor is taken to the item. A visitor is taken to where a Link leads, or to a File's download. */
export function UniversalLink({
  href,
  item,
  smooth: _smooth,
  openLinkInNewTab,
  ...rest
}: UniversalLinkProps): ReactNode {
  const isVisitor = useAppSelector((state) => !state.userSession.token);
  let address = href === '' ? '/' : hrefOf(href);
  if (!address && item) {
    const download = item['@type'] === 'File' && joinPath(item['@id'], '@@download/file');
    address = (isVisitor && (item.remoteUrl || item.getRemoteUrl || download)) || item['@id'] || '/';
  }
  return <Link {...rest} href={address} openLinkInNewTab={openLinkInNewTab || undefined} />;
}

export function ConditionalLink({
  condition,
  to,
  ...props
}: UniversalLinkProps & { condition?: unknown; to?: string }): ReactNode {
  return condition ? <UniversalLink href={to} {...props} /> : props.children;
}
