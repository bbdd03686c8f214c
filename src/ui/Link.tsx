import type { ComponentProps, ReactNode } from 'react';
import { FILE_PATH, isInternalURL, joinPath, toHref } from '../api/urls';
import { config } from '../registry/config';
import { useAppSelector } from '../store/hooks';
import { safeUrl } from './safe-url';

interface LinkedItem {
  '@id': string;
  '@type'?: string;
}

export interface LinkProps extends Omit<ComponentProps<'a'>, 'href'> {
  /** An app path or any URL. One that could run a script gives an anchor that leads nowhere. */
  href?: string | null;
  /** An item to link to, in place of `href`. Visitors get a File's download rather than its page. */
  item?: LinkedItem | null;
  /** Default: for other sites, `settings.openExternalLinkInNewTab`. */
  openLinkInNewTab?: boolean;
}

/** The address of an item's file, if its type is one whose links lead visitors straight to that. */
export function fileAddressOf({ '@id': path, '@type': type = '' }: LinkedItem): string | undefined {
  const { viewableInBrowserObjects, downloadableObjects } = config.settings;
  if (!path || FILE_PATH.test(path)) return undefined;
  if (viewableInBrowserObjects.includes(type)) return joinPath(path, '@@display-file/file');
  return downloadableObjects.includes(type) ? joinPath(path, '@@download/file') : undefined;
}

function FileLink({ file, page, ...props }: LinkProps & { file: string; page: string }): ReactNode {
  const isVisitor = useAppSelector((state) => !state.userSession.token);
  return <Link {...props} href={isVisitor ? file : page} />;
}

/** A link to anywhere. Those that stay on the site navigate in the app. */
export function Link({ href, item, openLinkInNewTab, ...attributes }: LinkProps): ReactNode {
  const file = !href && item && fileAddressOf(item);
  if (file)
    return <FileLink {...attributes} file={file} page={item['@id']} openLinkInNewTab={openLinkInNewTab} />;
  const url = safeUrl(href ?? item?.['@id']);
  if (!url) return <a {...attributes} />;
  const newTab =
    openLinkInNewTab ??
    (config.settings.openExternalLinkInNewTab && /^http/.test(url) && !isInternalURL(url));
  return <a href={toHref(url)} {...(newTab && { target: '_blank', rel: 'noopener' })} {...attributes} />;
}
