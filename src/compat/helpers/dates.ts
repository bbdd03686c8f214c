import { parseDate } from '../../ui/dates';
import { toReactIntlLang } from './utils';

type Moment = (value: string, format?: string) => { locale(name: string): unknown };

export interface DateArgs {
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

export const short_date_format = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
export const short_date_and_time_format = { dateStyle: 'short', timeStyle: 'short' } as const;
export const long_date_format = { dateStyle: 'full', timeStyle: 'short' } as const;

/** Texts and numbers become dates, which may be invalid. Anything else is passed on. */
export function toDate(value: unknown): unknown {
  return typeof value === 'string' || typeof value === 'number'
    ? (parseDate(value) ?? new Date(value))
    : value;
}

/** Milliseconds, or NaN for what is no date. As for `Intl`, a missing date means now. */
const timeOf = (value: unknown): number => (value === undefined ? Date.now() : Number(toDate(value)));

/** Node and browsers disagree about which kind of space goes before "PM". */
const withPlainSpaces = (text: string): string => text.replaceAll('\u202F', ' ');

export function formatDate(args: DateArgs): string | Intl.DateTimeFormatPart[] {
  const { date, locale, format, long, includeTime, formatToParts } = args;
  const time = timeOf(date);
  if (Number.isNaN(time)) return formatToParts ? [] : '';
  const usual = includeTime ? short_date_and_time_format : long ? long_date_format : short_date_format;
  const formatter = new Intl.DateTimeFormat(toReactIntlLang(locale || 'en'), format || usual);
  return formatToParts ? formatter.formatToParts(time) : withPlainSpaces(formatter.format(time));
}

export interface RelativeDateArgs extends DateArgs {
  relativeTo?: unknown;
  style?: Intl.RelativeTimeFormatStyle;
}

export function formatRelativeDate(args: RelativeDateArgs): string | Intl.RelativeTimeFormatPart[] {
  const { date, locale, relativeTo, style = 'long', formatToParts } = args;
  const seconds = (timeOf(date) - timeOf(relativeTo || undefined)) / 1000;
  if (Number.isNaN(seconds)) return formatToParts ? [] : '';
  const [unit, length] = UNITS.find(([, size]) => Math.abs(seconds) >= size) ?? ['second', 1];
  const formatter = new Intl.RelativeTimeFormat(toReactIntlLang(locale || 'en'), { numeric: 'auto', style });
  return formatter[formatToParts ? 'formatToParts' : 'format'](Math.trunc(seconds / length), unit);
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
