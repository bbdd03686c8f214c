import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { useAppLocation } from '../../router/navigation-context';
import { msg, useTranslate } from '../../i18n/translate';
import type { AppLocation } from '../../registry/types';
import { useAppSelector } from '../../store/hooks';
import { selectAsync } from '../../store/resources/async-data';
import { PageTitle } from '../PageTitle';
import { loginPath } from '../session-links';
import './errors.css';

type Wording = [title: string, explanation: string];

const TRY_LATER = msg({ id: 'Please try again in a moment.' });
const OTHER: Wording = [msg({ id: 'Something went wrong' }), TRY_LATER];
const MISSING: Wording = [
  msg({ id: 'Page not found' }),
  msg({ id: 'Nothing is at this address. It may have been removed, or the address may hold a typo.' }),
];
const WORDING: Record<number, Wording> = {
  400: [msg({ id: 'This address is not valid' }), msg({ id: 'Check it for typos.' })],
  401: [msg({ id: 'Login required' }), msg({ id: 'This page is not public. Log in to continue.' })],
  403: [msg({ id: 'Access denied' }), msg({ id: 'Your account does not have the right to open this page.' })],
  404: MISSING,
  410: MISSING,
  502: [msg({ id: 'The content server sent a broken answer' }), TRY_LATER],
  503: [msg({ id: 'The content server cannot be reached' }), TRY_LATER],
  504: [msg({ id: 'The content server did not answer in time' }), TRY_LATER],
};

/** Where the server leaves the id of the request that failed at an address. It finds that request in the logs. */
export const requestIdKey = ({ pathname }: AppLocation): string => `request id of ${pathname}`;

/** The error page for any status that has no entry in `views.errorViews`. */
export function ErrorView({ status }: { status: number }): ReactNode {
  const t = useTranslate();
  const location = useAppLocation();
  const id = useAppSelector((state) => selectAsync<string>(state, requestIdKey(location))?.data);
  const [title, explanation] = WORDING[status] ?? OTHER;
  const [href, label] =
    status === 401
      ? [loginPath(location), t({ id: 'Log in' })]
      : status >= 500
        ? [location.pathname + location.search, t({ id: 'Try again' })]
        : ['/search', t({ id: 'Search' })];
  return (
    <div className="error-page page narrow">
      <PageTitle title={t({ id: title })} />
      <p className="error-status">{status}</p>
      <h1 className="documentFirstHeading">{t({ id: title })}</h1>
      <p className="documentDescription">{t({ id: explanation })}</p>
      <p className="button-row">
        <a className="button primary" href={toHref(href)}>
          {label}
        </a>
        <a className="button" href={toHref('/')}>
          {t({ id: 'Home' })}
        </a>
      </p>
      {id && <p className="muted">{t({ id: 'Request {id}' }, { id })}</p>}
    </div>
  );
}
