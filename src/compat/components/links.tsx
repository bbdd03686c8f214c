import type { ReactNode } from 'react';
import { hrefOf } from '../../ui/safe-url';
import { UniversalLink, type UniversalLinkProps } from './UniversalLink';

export { UniversalLink };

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
