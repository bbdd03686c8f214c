import type { ReactNode } from 'react';
import { useAppSelector } from '../../store/hooks';
import { fileAddressOf, Link, type LinkProps } from '../../ui/Link';
import { hrefOf } from '../../ui/safe-url';
import { isMail, normaliseMail, normalizeUrl } from '../helpers/url';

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
  let address = href === '' && !item ? '/' : hrefOf(href);
  // Editors type these without their scheme.
  if (address && isMail(address)) address = normaliseMail(address);
  else if (address?.startsWith('www.')) address = normalizeUrl(address);
  if (!address && item) {
    const download = item['@id'] && fileAddressOf(item);
    address = (isVisitor && (item.remoteUrl || item.getRemoteUrl || download)) || item['@id'] || '/';
  }
  return <Link {...rest} href={address} openLinkInNewTab={openLinkInNewTab || undefined} />;
}

export function ConditionalLink({
  condition = true,
  to,
  ...props
}: UniversalLinkProps & { condition?: unknown; to?: string }): ReactNode {
  return condition ? <UniversalLink {...props} href={props.href ?? to} /> : props.children;
}

interface LinkMoreProps {
  data: { linkHref?: unknown; linkTitle?: string };
  isEditMode?: boolean;
}

/** The link below a listing. */
export function LinkMore({ data, isEditMode }: LinkMoreProps): ReactNode {
  const href = hrefOf(data.linkHref);
  if (!href) return null;
  return (
    <div className="link-more">
      <ConditionalLink to={href} condition={!isEditMode}>
        {data.linkTitle || href}
      </ConditionalLink>
    </div>
  );
}
