import type { ReactNode } from 'react';
import { encodePath, flattenToAppURL, isInternalURL } from '../../api/urls';
import { Redirect } from '../../async-connect/redirect';
import { selectCanEdit } from '../../content/can-edit';
import { useTranslate } from '../../i18n/translate';
import type { LoaderContext, ViewProps } from '../../registry/types';
import { Link } from '../../ui/Link';
import { safeUrl } from '../../ui/safe-url';
import { ContentHeading } from './ContentHeading';

/** What editors see of a Link. Everyone else is sent on to its target. */
export default function LinkView({ content }: ViewProps): ReactNode {
  const t = useTranslate();
  const target = content.remoteUrl;
  return (
    <div id="page-document" className="block-flow link-view">
      <ContentHeading content={content} />
      {target && (
        <p>
          {t({ id: 'This link leads to:' })} <Link href={target}>{target}</Link>
        </p>
      )}
    </div>
  );
}

function followLink({ getState, location }: LoaderContext): void {
  const state = getState();
  const target = flattenToAppURL(safeUrl(state.content.data?.remoteUrl) ?? '');
  // A mail address is no page to go to, and neither is the link itself.
  if (selectCanEdit(state) || !/^(\/|https?:)/i.test(target)) return;
  if (
    isInternalURL(target) &&
    encodePath(target.replace(/\/?([?#].*)?$/, '')) === location.pathname.replace(/\/$/, '')
  )
    return;
  throw new Redirect(target);
}

LinkView.reduxAsyncConnect = [{ promise: followLink }];
