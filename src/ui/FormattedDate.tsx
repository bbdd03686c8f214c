import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import type { State } from '../registry/types';
import { useAppSelector } from '../store/hooks';
import { isDayOnly, parseDate } from './dates';

export interface FormattedDateProps {
  /** An ISO 8601 text or a Date. Anything else shows nothing. */
  date: unknown;
  includeTime?: boolean;
  /** Spells out the month. */
  long?: boolean;
  /** Replaces the options above. */
  format?: Intl.DateTimeFormatOptions;
  className?: string;
}

/** The zone that dates are shown in. It is the site's, so that server and browser agree. */
export const selectTimeZone = (state: State): string => state.site.data['plone.portal_timezone'] || 'UTC';

export function useTimeZone(): string {
  return useAppSelector(selectTimeZone);
}

export function FormattedDate({ date, includeTime, long, format, className }: FormattedDateProps): ReactNode {
  const intl = useIntl();
  const siteZone = useTimeZone();
  const parsed = parseDate(date);
  if (!parsed) return null;
  const dayOnly = isDayOnly(date);
  const options = format ?? {
    dateStyle: long ? 'long' : 'medium',
    timeStyle: includeTime && !dayOnly ? 'short' : undefined,
  };
  const text = intl.formatDate(parsed, { timeZone: dayOnly ? 'UTC' : siteZone, ...options });
  // Node and browsers carry different editions of the locale data. Where they differ, the server's text stays.
  return (
    <time
      className={className}
      dateTime={dayOnly ? (date as string) : parsed.toISOString()}
      suppressHydrationWarning
    >
      {text.replace(/\s/g, ' ')}
    </time>
  );
}
