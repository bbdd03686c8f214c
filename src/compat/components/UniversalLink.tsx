import type { ReactNode } from 'react';
import { isInternalURL } from '../../api/urls';
import { useAppSelector } from '../../store/hooks';
import { cx } from '../../ui/cx';
import { fileAddressOf, Link, type LinkProps } from '../../ui/Link';
import { hrefOf } from '../../ui/safe-url';
import { isMail, normaliseMail, normalizeUrl } from '../helpers/url';

export interface UniversalLinkProps extends Omit<LinkProps, 'item'> {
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
  let address = href === '' && !item ? '/' : hrefOf(href);
  // Editors type these without their scheme.
  if (address && isMail(address)) address = normaliseMail(address);
  else if (address?.startsWith('www.')) address = normalizeUrl(address);
  if (!address && item) {
    const download = item['@id'] && fileAddressOf(item);
    address = (isVisitor && (item.remoteUrl || item.getRemoteUrl || download)) || item['@id'] || '/';
  }
  const className = cx(
    /^https?:/i.test(address ?? '') && !isInternalURL(address) && 'external',
    rest.className,
  );
  return (
    <Link {...rest} className={className} href={address} openLinkInNewTab={openLinkInNewTab || undefined} />
  );
}
