import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import type { Content } from '../../api/types';
import { lazyComponent } from '../../code-splitting/lazy';
import { When as EventTimes } from '../../blocks/event-details/When';
import { isDayOnly, parseDate } from '../../ui/dates';
import { FormattedDate as SiteDate, useTimeZone } from '../../ui/FormattedDate';
import {
  type DateArgs,
  formatDate,
  formatRelativeDate,
  type RelativeDateArgs,
  toDate,
} from '../helpers/dates';

const Details = lazyComponent(() => import('../../blocks/event-details/EventDetails'));

export const EventDetails = ({ content }: { content: Content }): ReactNode => <Details metadata={content} />;

export function When(event: Content): ReactNode {
  const start = parseDate(event.start);
  return (
    start && (
      <p className="event-when">
        <EventTimes start={start} event={event} />
      </p>
    )
  );
}

interface WithParts {
  className?: string;
  /** Lays out the parts of the formatted date. */
  children?(parts: unknown): ReactNode;
}

/** Also reads dates that are not ISO 8601, as browsers do. */
function validDate(value: unknown): Date | null {
  return parseDate(toDate(value));
}

export function FormattedDate({ children, ...props }: DateArgs & WithParts): ReactNode {
  const { locale } = useIntl();
  const timeZone = useTimeZone();
  const date = validDate(props.date);
  if (!date) return null;
  if (!children) return <SiteDate {...props} date={parseDate(props.date) ? props.date : date} />;
  const format = props.format && { timeZone: isDayOnly(props.date) ? 'UTC' : timeZone, ...props.format };
  return (
    <time className={props.className} dateTime={date.toISOString()}>
      {children(formatDate({ ...props, locale: props.locale || locale, format, formatToParts: true }))}
    </time>
  );
}

export function FormattedRelativeDate({
  className,
  children,
  ...args
}: RelativeDateArgs & WithParts): ReactNode {
  const { locale } = useIntl();
  const date = validDate(args.date);
  if (!date) return null;
  const formatted = formatRelativeDate({ ...args, locale: args.locale || locale, formatToParts: !!children });
  // Time passes between the server's render and the browser's.
  return (
    <time className={className} dateTime={date.toISOString()} suppressHydrationWarning>
      {children ? children(formatted) : (formatted as string)}
    </time>
  );
}
