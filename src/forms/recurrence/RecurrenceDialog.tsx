import './recurrence.css';
import { type ReactNode, type SyntheticEvent, useId, useState } from 'react';
import { candidateDays, MAX_OCCURRENCES } from '../../calendar/days';
import type { Anchor, Recurrence } from '../../calendar/recurrence';
import { dayIn } from '../../calendar/wall-clock';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { Checkbox } from '../../ui/kit/Checkbox';
import { Dialog } from '../../ui/kit/Dialog';
import { TextField } from '../../ui/kit/TextField';
import { RuleFields } from './RuleFields';

const PAGE_SIZE = 10;

interface RecurrenceDialogProps {
  title: string;
  initial: Recurrence;
  anchor: Anchor;
  formatDate(date: string): string;
  onApply(recurrence: Recurrence): void;
  onClose(): void;
}

/** A rule beside the dates that it gives, of which single ones can be left out or added. */
export function RecurrenceDialog({
  title,
  initial,
  anchor,
  formatDate,
  onApply,
  onClose,
}: RecurrenceDialogProps): ReactNode {
  const t = useTranslate();
  const id = useId();
  const [recurrence, setRecurrence] = useState(initial);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [extra, setExtra] = useState('');
  const { parts, skipped, added } = recurrence;
  const dates = candidateDays(recurrence, anchor, limit + 1);

  function include(date: string, isIncluded: boolean): void {
    const without = (list: string[]): string[] => list.filter((other) => other !== date);
    if (added.includes(date) && !isIncluded) setRecurrence({ ...recurrence, added: without(added) });
    else setRecurrence({ ...recurrence, skipped: isIncluded ? without(skipped) : [...skipped, date] });
  }

  function addDate(): void {
    setRecurrence({
      parts,
      added: [...new Set([...added, extra])],
      skipped: skipped.filter((date) => date !== extra),
    });
    setExtra('');
  }

  function onSubmit(event: SyntheticEvent): void {
    event.preventDefault();
    event.stopPropagation();
    onApply(recurrence);
  }

  const actions = (
    <>
      <Button onPress={onClose}>{t({ id: 'Cancel' })}</Button>
      <Button type="submit" form={id} variant="primary">
        {t({ id: 'Apply' })}
      </Button>
    </>
  );
  return (
    <Dialog title={title} size="large" actions={actions} onClose={onClose}>
      <form id={id} className="recurrence" onSubmit={onSubmit}>
        <div className="kit-stack">
          <RuleFields
            parts={parts}
            start={dayIn(anchor.start, anchor.zone)}
            onChange={(change) => setRecurrence({ ...recurrence, parts: { ...parts, ...change } })}
          />
          <div className="recurrence-pair">
            <TextField
              label={t({ id: 'Extra date' })}
              type="date"
              max="9999-12-31"
              value={extra}
              onChange={setExtra}
            />
            <Button isDisabled={!extra} onPress={addDate}>
              {t({ id: 'Add' })}
            </Button>
          </div>
        </div>
        <fieldset className="recurrence-dates">
          <legend className="kit-label">{t({ id: 'Dates' })}</legend>
          {[...new Set([...dates.slice(0, limit), ...added])].sort().map((date) => (
            <Checkbox key={date} isSelected={!skipped.includes(date)} onChange={(on) => include(date, on)}>
              {formatDate(date)}
            </Checkbox>
          ))}
          {dates.length > limit && limit < MAX_OCCURRENCES && (
            <Button size="small" onPress={() => setLimit(limit * 2)}>
              {t({ id: 'Show more' })}
            </Button>
          )}
        </fieldset>
      </form>
    </Dialog>
  );
}
