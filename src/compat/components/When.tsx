import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { When as EventTimes } from '../../site/views/event/When';
import { parseDate } from '../../ui/dates';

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
