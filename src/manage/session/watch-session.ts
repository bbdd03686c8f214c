import { readClaims } from '../../api/token';
import type { Store } from '../../registry/types';
import { loginRenew, logout, setSession } from '../../store/resources/session';
import { keepRenewing } from './renewal';

const CHANNEL = 'portico-session';

/** Why the user changed, where it was not by this tab's own login or logout. */
export type SessionChange = 'expired' | 'elsewhere';

const userOf = (token: string | null): string | undefined => readClaims(token)?.sub;

/** Keeps the session alive and the same in every tab, until the returned function is called. */
export function watchSession(store: Store, onChange: (change: SessionChange) => void): () => void {
  const { dispatch, getState } = store;
  const channel = new BroadcastChannel(CHANNEL);
  let known = getState().userSession.token;
  let renewing = false;
  let stopRenewing: (() => void) | undefined;

  async function renew(): Promise<string> {
    renewing = true;
    try {
      return (await dispatch(loginRenew())).token;
    } finally {
      renewing = false;
    }
  }

  function onExpired(): void {
    // This clears the cookies. The session is over whether or not the request gets through.
    dispatch(logout()).catch(() => {});
    dispatch(setSession(null));
    onChange('expired');
  }

  function follow(token: string | null): void {
    known = token;
    // A renewal's own schedule carries on with the token that it got.
    if (renewing && token && stopRenewing) return;
    stopRenewing?.();
    stopRenewing = token ? keepRenewing({ token, renew, onExpired }) : undefined;
  }

  const unsubscribe = store.subscribe(() => {
    const { token } = getState().userSession;
    if (token === known) return;
    follow(token);
    channel.postMessage(token);
  });

  channel.onmessage = ({ data: token }: MessageEvent<string | null>) => {
    if (token === known) return;
    const sameUser = userOf(token) === userOf(known);
    follow(token);
    dispatch(setSession(token));
    if (!sameUser) onChange('elsewhere');
  };

  // Logging out is a page load, after which none of this code is there to tell the others.
  function onLeave(): void {
    if (location.pathname.endsWith('/logout')) channel.postMessage(null);
  }
  addEventListener('pagehide', onLeave);

  if (known) {
    follow(known);
    channel.postMessage(known);
  } else {
    // The backend knows a user that this tab does not: another one logged in. Scripts cannot read the cookie.
    renew().then(
      () => onChange('elsewhere'),
      () => {},
    );
  }

  return () => {
    unsubscribe();
    removeEventListener('pagehide', onLeave);
    stopRenewing?.();
    channel.close();
  };
}
