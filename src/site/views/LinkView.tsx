import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { encodePath, isInternalURL } from '../../api/urls';
import { Redirect } from '../../async-connect/redirect';
import { selectCanEdit } from '../../content/can-edit';
import { useTranslate } from '../../i18n/translate';
import type { LoaderContext, State, ViewProps } from '../../registry/types';
import { useAppSelector } from '../../store/hooks';
import { Link } from '../../ui/Link';
import { linkTarget } from '../addresses/link-target';
import { ContentHeading } from './ContentHeading';

function targetOf(link: Content | null, { breadcrumbs }: State): string | undefined {
  return link ? linkTarget(link.remoteUrl, link['@id'], breadcrumbs.root || '/') : undefined;
}

/** What editors see of a Link. Everyone else is sent on to its target. */
export default function LinkView({ content }: ViewProps): ReactNode {
  const t = useTranslate();
  const target = useAppSelector((state) => targetOf(content, state));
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
  const target = targetOf(state.content.data, state) ?? '';
  // A mail address is no page to go to, and neither is the link itself.
  if (selectCanEdit(state) || !/^(\/|https?:|ftps?:)/i.test(target)) return;
  if (
    isInternalURL(target) &&
    encodePath(target.replace(/\/?([?#].*)?$/, '')) === location.pathname.replace(/\/$/, '')
  )
    return;
  throw new Redirect(target);
}

LinkView.reduxAsyncConnect = [{ promise: followLink }];
