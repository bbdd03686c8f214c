import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import type { Content } from '../../api/types';
import { lazyComponent } from '../../code-splitting/lazy';
import { When as EventTimes } from '../../blocks/event-details/When';
import { parseDate } from '../../ui/dates';
import { formatRelativeDate } from '../helpers/dates';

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

type RelativeDateProps = Parameters<typeof formatRelativeDate>[0] & { className?: string };

export function FormattedRelativeDate({ className, ...args }: RelativeDateProps): ReactNode {
  const { locale } = useIntl();
  const date = parseDate(args.date);
  // Time passes between the server's render and the browser's.
  return (
    date && (
      <time className={className} dateTime={date.toISOString()} suppressHydrationWarning>
        {formatRelativeDate({ locale, ...args })}
      </time>
    )
  );
}
