import './widgets.css';
import { Repeat, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useIntl } from 'react-intl';
import { eventDays } from '../../calendar/days';
import { formatRecurrence, parseRecurrence, type Recurrence } from '../../calendar/recurrence';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { IconButton } from '../../ui/kit/IconButton';
import { parseDate } from '../../ui/dates';
import { useTimeZone } from '../../ui/FormattedDate';
import { FieldWrapper } from '../FieldWrapper';
import { RecurrenceDialog } from '../recurrence/RecurrenceDialog';
import type { CoreWidgetProps } from '../types';
import { useFollow } from '../use-follow';

const WEEKLY: Recurrence = { parts: { FREQ: 'WEEKLY', COUNT: '10' }, skipped: [], added: [] };
const SHOWN = 3;

/** How an event repeats, stored as iCalendar lines. */
export function RecurrenceWidget(props: CoreWidgetProps<string>): ReactNode {
  const { id, title = '', value, onChange, isDisabled, formData } = props;
  const t = useTranslate();
  const intl = useIntl();
  const zone = useTimeZone();
  const [isOpen, setOpen] = useState(false);
  const start = parseDate(formData?.start)?.getTime();
  const anchor = start === undefined ? undefined : { start, zone };
  const recurrence = value && anchor ? parseRecurrence(value, anchor) : undefined;
  const formatDate = (day: string, dateStyle: 'full' | 'medium' = 'full'): string =>
    intl.formatDate(day, { dateStyle, timeZone: 'UTC' });

  const dates = recurrence && anchor ? eventDays(recurrence, anchor, SHOWN + 1) : [];
  const summary = dates.slice(0, SHOWN).map((date) => formatDate(date, 'medium'));

  // The text repeats the start, and its time in each extra date, which Plone takes as it stands.
  useFollow(start, () => {
    const moved =
      anchor && value?.includes('DTSTART') && recurrence?.parts.FREQ && formatRecurrence(recurrence, anchor);
    if (moved && moved !== value) onChange(id, moved);
  });

  function apply(next: Recurrence): void {
    if (anchor) onChange(id, formatRecurrence(next, anchor));
    setOpen(false);
  }

  return (
    <FieldWrapper {...props} group>
      {dates.length > 0 && <div>{[...summary, ...(dates.length > SHOWN ? ['…'] : [])].join(' · ')}</div>}
      <div className="kit-row">
        <Button icon={Repeat} isDisabled={isDisabled || !anchor} onPress={() => setOpen(true)}>
          {value ? t({ id: 'Change…' }) : t({ id: 'Repeat…' })}
        </Button>
        {value && !isDisabled && (
          <IconButton
            icon={Trash2}
            label={t({ id: 'Remove {title}' }, { title })}
            onPress={() => onChange(id, null)}
          />
        )}
      </div>
      {isOpen && anchor && (
        <RecurrenceDialog
          title={title}
          initial={recurrence?.parts.FREQ ? recurrence : WEEKLY}
          anchor={anchor}
          formatDate={formatDate}
          onApply={apply}
          onClose={() => setOpen(false)}
        />
      )}
    </FieldWrapper>
  );
}

export default RecurrenceWidget;
