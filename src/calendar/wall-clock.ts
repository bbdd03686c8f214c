/** What calendar and clock show, as `2026-08-05` and `10:00:00`. */
export interface WallClock {
  day: string;
  time: string;
}

const formats = new Map<string, Intl.DateTimeFormat>();

function formatIn(timeZone: string): Intl.DateTimeFormat {
  const two = '2-digit';
  const fields = { year: 'numeric', month: two, day: two, hour: two, minute: two, second: two } as const;
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, hourCycle: 'h23', ...fields });
  formats.set(timeZone, format);
  return format;
}

/** A moment as it is seen in a time zone. This needs no library, so pages can afford it. */
export function wallClock(moment: number | Date, zone: string): WallClock {
  const parts = formatIn(zone).formatToParts(moment);
  const {
    year = '',
    month,
    day,
    hour,
    minute,
    second,
  } = Object.fromEntries(parts.map((part) => [part.type, part.value]));
  return { day: `${year.padStart(4, '0')}-${month}-${day}`, time: `${hour}:${minute}:${second}` };
}

/** The calendar day of a moment in a time zone. */
export const dayIn = (moment: number | Date, zone: string): string => wallClock(moment, zone).day;
