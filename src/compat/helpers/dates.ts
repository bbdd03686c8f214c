import { parseDate } from '../../ui/dates';

type Moment = (value: string, format?: string) => { locale(name: string): unknown };

interface DateArgs {
  date: unknown;
  locale?: string;
  format?: Intl.DateTimeFormatOptions;
  long?: boolean;
  includeTime?: boolean;
  formatToParts?: boolean;
}

const UNITS: Array<[Intl.RelativeTimeFormatUnit, seconds: number]> = [
  ['year', 31_536_000],
  ['month', 2_592_000],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
];

export const toDate = (value: unknown): Date => parseDate(value) ?? new Date(value as string);

export function formatDate(args: DateArgs): string | Intl.DateTimeFormatPart[] {
  const { date, locale = 'en', long, includeTime } = args;
  const day = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
  const withTime = { dateStyle: long ? 'full' : 'short', timeStyle: 'short' } as const;
  const formatter = new Intl.DateTimeFormat(locale, args.format ?? (long || includeTime ? withTime : day));
  return formatter[args.formatToParts ? 'formatToParts' : 'format'](toDate(date));
}

export function formatRelativeDate(
  args: DateArgs & { relativeTo?: unknown; style?: Intl.RelativeTimeFormatStyle },
): string {
  const { date, locale = 'en', relativeTo = new Date(), style = 'long' } = args;
  const seconds = (toDate(date).getTime() - toDate(relativeTo).getTime()) / 1000;
  const [unit, length] = UNITS.find(([, size]) => Math.abs(seconds) >= size) ?? ['second', 1];
  return new Intl.RelativeTimeFormat(locale, { numeric: 'auto', style }).format(
    Math.trunc(seconds / length),
    unit,
  );
}

/** A moment, or with `format` its text. A time without an offset is in UTC. */
export function parseDateTime(
  locale: string,
  value: string | null,
  format: string | undefined,
  moment: Moment,
): unknown {
  if (!value) return null;
  const zoned = /T[\d:.]+$/.test(value) ? `${value}Z` : value;
  const parsed = moment(zoned).locale(locale) as { format(pattern: string): string };
  return format ? parsed.format(format) : parsed;
}
