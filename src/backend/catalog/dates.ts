/** What Plone's catalog holds for an item with no publishing date, and with no expiration date. */
export const NO_EFFECTIVE = Date.UTC(1969, 11, 31);
export const NO_EXPIRY = Date.UTC(2499, 11, 31);

export const DAY = 86_400_000;

/** The first moment of the day in a time zone, `days` from today. */
export function startOfDay(timeZone: string, days = 0): number {
  const near = Date.now() + days * DAY;
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (time: number): number => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(time)) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  };
  const midnight = Math.floor((near + offsetAt(near)) / DAY) * DAY;
  return midnight - offsetAt(midnight - offsetAt(near));
}
