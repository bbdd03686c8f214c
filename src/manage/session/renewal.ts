import { ApiError } from '../../api/errors';
import { readClaims } from '../../api/token';

/** The share of a token's remaining life after which it is renewed. */
const RENEW_AFTER = 0.75;
const MIN_WAIT = 5_000;
/** How often to ask once this computer's clock says that time is up and the backend has not agreed. */
const OVERDUE_WAIT = 60_000;
/** Timers stand still while a computer sleeps, and overflow after 24 days, so long waits go in steps. */
const MAX_STEP = 30_000;

export interface RenewalOptions {
  token: string;
  /** Resolves with the new token. */
  renew(): Promise<string>;
  onExpired(): void;
}

/** When to renew a token, by this computer's clock. */
function dueAt(token: string, overdueWait: number): number {
  const expiry = readClaims(token)?.exp;
  if (expiry === undefined) return Infinity;
  const left = expiry * 1000 - Date.now();
  return Date.now() + (left > 0 ? Math.max(MIN_WAIT, left * RENEW_AFTER) : overdueWait);
}

/**
 * Renews a token before it runs out, until the returned function is called. Only the backend's refusal ends
 * the session: this computer's clock may be wrong, and another tab may have renewed the cookie.
 */
export function keepRenewing({ token, renew, onExpired }: RenewalOptions): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopped = false;

  function waitUntil(due: number): void {
    if (stopped || due === Infinity) return;
    const step = Math.min(MAX_STEP, due - Date.now());
    timer = setTimeout(() => (Date.now() >= due ? void attempt() : waitUntil(due)), step);
  }

  async function attempt(): Promise<void> {
    try {
      token = await renew();
    } catch (error) {
      if (error instanceof ApiError && error.status === 401) return stopped ? undefined : onExpired();
    }
    waitUntil(dueAt(token, OVERDUE_WAIT));
  }

  waitUntil(dueAt(token, 0));
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
