import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { dayIn } from '../../calendar/wall-clock';
import { parseDate } from '../../ui/dates';
import { FormattedDate, useTimeZone } from '../../ui/FormattedDate';

const DAY = { weekday: 'long', year: 'numeric', month: 'long', day: 'numeric' } as const;
const TIME = { hour: 'numeric', minute: '2-digit' } as const;

/** An event's start and end in the site's time zone, which is named after the last time of day. */
export function When({ start, event }: { start: Date; event: Content }): ReactNode {
  const zone = useTimeZone();
  const end = event.open_end ? null : parseDate(event.end);
  const oneDay = !end || dayIn(start, zone) === dayIn(end, zone);
  const time = event.whole_day ? {} : TIME;
  const lastTime = event.whole_day ? {} : ({ ...TIME, timeZoneName: 'short' } as const);
  if (!end || (oneDay && event.whole_day))
    return <FormattedDate date={start} format={{ ...DAY, ...lastTime }} />;
  return (
    <>
      <FormattedDate date={start} format={{ ...DAY, ...time }} /> –{' '}
      <FormattedDate date={end} format={{ ...(!oneDay && DAY), ...lastTime }} />
    </>
  );
}
