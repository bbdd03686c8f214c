import type { ComponentProps, ReactNode } from 'react';
import { isInternalURL, toHref } from '../api/urls';
import { config } from '../registry/config';
import { safeUrl } from './safe-url';

export interface LinkProps extends Omit<ComponentProps<'a'>, 'href'> {
  /** An app path or any URL. One that could run a script gives an anchor that leads nowhere. */
  href?: string | null;
  /** An item to link to, in place of `href`. */
  item?: { '@id': string } | null;
  /** Default: for other sites, `settings.openExternalLinkInNewTab`. */
  openLinkInNewTab?: boolean;
}

/** A link to anywhere. Those that stay on the site navigate in the app. */
export function Link({ href, item, openLinkInNewTab, ...attributes }: LinkProps): ReactNode {
  const url = safeUrl(href ?? item?.['@id']);
  if (!url) return <a {...attributes} />;
  const newTab =
    openLinkInNewTab ??
    (config.settings.openExternalLinkInNewTab && /^http/.test(url) && !isInternalURL(url));
  return <a href={toHref(url)} {...(newTab && { target: '_blank', rel: 'noopener' })} {...attributes} />;
}
