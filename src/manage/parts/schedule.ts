import { parseDate } from '../../ui/dates';

/** Plone's catalogue has no empty date: it puts one in 1969 or before, or in 2499, for "never". */
export function realDate(value: unknown): Date | null {
  const date = parseDate(value);
  return date && date.getUTCFullYear() > 1970 && date.getUTCFullYear() < 2499 ? date : null;
}

/** Why an item's dates keep it from visitors, and until or since when. */
export interface Schedule {
  kind: 'scheduled' | 'expired';
  date: Date;
}

/** Undefined for an item that is between its publishing date and its expiration date. */
export function scheduleOf(item: Record<string, unknown> | null, now = new Date()): Schedule | undefined {
  const [effective, expires] = [realDate(item?.effective), realDate(item?.expires)];
  if (expires && expires < now) return { kind: 'expired', date: expires };
  return effective && effective > now ? { kind: 'scheduled', date: effective } : undefined;
}
