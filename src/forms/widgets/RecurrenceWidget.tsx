import './widgets.css';
import { Repeat, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useIntl } from 'react-intl';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { IconButton } from '../../ui/kit/IconButton';
import { parseDate } from '../../ui/dates';
import { useTimeZone } from '../../ui/FormattedDate';
import { FieldWrapper } from '../FieldWrapper';
import { RecurrenceDialog } from '../recurrence/RecurrenceDialog';
import { formatRecurrence, occurrences, parseRecurrence, type Recurrence } from '../recurrence/rule';
import type { CoreWidgetProps } from '../types';
import { useFollow } from '../use-follow';

const WEEKLY: Recurrence = { parts: { FREQ: 'WEEKLY', COUNT: '10' }, skipped: [], added: [] };
const SHOWN = 3;

/** How an event repeats, stored as iCalendar lines. */
export function RecurrenceWidget(props: CoreWidgetProps<string>): ReactNode {
  const { id, title = '', value, onChange, isDisabled, formData } = props;
  const t = useTranslate();
  const intl = useIntl();
  const timeZone = useTimeZone();
  const [isOpen, setOpen] = useState(false);
  // Plone expands a rule from the start as it stores it, which is in UTC.
  const start = parseDate(formData?.start)?.toISOString();
  const recurrence = value ? parseRecurrence(value) : undefined;
  const formatDate = (date: string, dateStyle: 'full' | 'medium' = 'full'): string =>
    intl.formatDate(date + start?.slice(10), { dateStyle, timeZone });

  const all =
    recurrence && start ? occurrences(recurrence, start, SHOWN + 1 + recurrence.skipped.length) : [];
  const dates = all.filter((date) => !recurrence?.skipped.includes(date));
  const summary = dates.slice(0, SHOWN).map((date) => formatDate(date, 'medium'));

  // The text repeats the start, and its time in each extra date, which Plone takes as it stands.
  useFollow(start, () => {
    const moved =
      start && value?.includes('DTSTART') && recurrence?.parts.FREQ && formatRecurrence(recurrence, start);
    if (moved && moved !== value) onChange(id, moved);
  });

  function apply(next: Recurrence): void {
    if (start) onChange(id, formatRecurrence(next, start));
    setOpen(false);
  }

  return (
    <FieldWrapper {...props} group>
      {dates.length > 0 && <div>{[...summary, ...(dates.length > SHOWN ? ['…'] : [])].join(' · ')}</div>}
      <div className="kit-row">
        <Button icon={Repeat} isDisabled={isDisabled || !start} onPress={() => setOpen(true)}>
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
      {isOpen && start && (
        <RecurrenceDialog
          title={title}
          initial={recurrence?.parts.FREQ ? recurrence : WEEKLY}
          start={start}
          formatDate={formatDate}
          onApply={apply}
          onClose={() => setOpen(false)}
        />
      )}
    </FieldWrapper>
  );
}

export default RecurrenceWidget;
