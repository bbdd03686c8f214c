import { LIMITS } from '../limits';
import type { Call, Site } from '../types';
import { Throttle } from './throttle';

/** Gives a check that counts a request against its user or address, and throws a 429 past the limit. */
export function rateLimit(limit: number, what: string): (call: Call) => void {
  const throttles = new WeakMap<Site, Throttle>();
  return ({ site, user, ip }) => {
    const throttle = throttles.get(site) ?? new Throttle(limit, LIMITS.rateWindowMs, what);
    throttles.set(site, throttle);
    const key = user.id === null ? `address ${ip}` : `user ${user.id}`;
    throttle.check(key);
    throttle.count(key);
  };
}
