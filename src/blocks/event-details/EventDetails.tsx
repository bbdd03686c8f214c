import { CalendarPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { joinPath } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { parseDate } from '../../ui/dates';
import { Icon } from '../../ui/Icon';
import { Link } from '../../ui/Link';
import '../../ui/facts.css';
import { Recurrence } from './Recurrence';
import { When } from './When';

interface EventFields extends Content {
  recurrence?: string;
  location?: string;
  attendees?: string[];
  contact_name?: string;
  contact_email?: string;
  contact_phone?: string;
  event_url?: string;
}

/** When and where an event is. It is also the view of the `eventMetadata` block. */
export default function EventDetails({ metadata: event }: { metadata: EventFields }): ReactNode {
  const t = useTranslate();
  const {
    recurrence,
    contact_name: name,
    contact_email: email,
    contact_phone: phone,
    event_url: website,
  } = event;
  const start = parseDate(event.start);
  const facts: Array<[string, ReactNode]> = [
    [t({ id: 'When' }), start && <When start={start} event={event} />],
    [t({ id: 'Repeats' }), start && recurrence && <Recurrence rule={recurrence} start={start} />],
    [t({ id: 'Where' }), event.location],
    [t({ id: 'Attendees' }), event.attendees?.join(', ')],
    [t({ id: 'Contact' }), name],
    [t({ id: 'Email' }), email && <Link href={`mailto:${email}`}>{email}</Link>],
    [
      t({ id: 'Phone' }),
      phone && (
        <Link href={`tel:${phone.replace(/[^\d+]/g, '')}`} dir="ltr">
          {phone}
        </Link>
      ),
    ],
    [t({ id: 'Website' }), website && <Link href={website}>{website}</Link>],
    [
      t({ id: 'Calendar' }),
      start && event['@id'] && (
        <Link href={joinPath(event['@id'], 'ics_view')}>
          <Icon icon={CalendarPlus} size={18} /> {t({ id: 'Add to calendar (iCal)' })}
        </Link>
      ),
    ],
  ];
  const known = facts.filter(([, value]) => value);
  if (known.length === 0) return null;
  return (
    <dl className="block facts event-details">
      {known.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
