import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { MAX_OCCURRENCES } from '../../calendar/days';
import { dayOfStamp, type Recurrence, untilStamp } from '../../calendar/recurrence';
import { useTranslate } from '../../i18n/translate';
import { Select } from '../../ui/kit/Select';
import { TextField } from '../../ui/kit/TextField';
import { patternsFor, WEEKDAYS } from './rule';

type Parts = Recurrence['parts'];

interface RuleFieldsProps {
  parts: Parts;
  /** The event's first day, in its zone. */
  start: string;
  onChange(change: Parts): void;
}

function useWeekdayName(): (code: string, weekday: 'long' | 'short') => string {
  const intl = useIntl();
  // 2024 began on a Monday.
  return (code, weekday) =>
    intl.formatDate(Date.UTC(2024, 0, 1 + WEEKDAYS.indexOf(code)), { weekday, timeZone: 'UTC' });
}

function Weekdays({ parts, start, onChange }: RuleFieldsProps): ReactNode {
  const t = useTranslate();
  const nameOf = useWeekdayName();
  const chosen = (parts.BYDAY || patternsFor(start).weekday).split(',');
  const toggle = (code: string): void =>
    onChange({ BYDAY: WEEKDAYS.filter((other) => chosen.includes(other) !== (other === code)).join() });
  return (
    <div className="form-segments" role="group" aria-label={t({ id: 'Days' })}>
      {WEEKDAYS.map((code) => (
        <label key={code}>
          <input
            type="checkbox"
            aria-label={nameOf(code, 'long')}
            checked={chosen.includes(code)}
            onChange={() => toggle(code)}
          />
          {nameOf(code, 'short')}
        </label>
      ))}
    </div>
  );
}

function DayOfMonth({ parts, start, onChange }: RuleFieldsProps): ReactNode {
  const t = useTranslate();
  const nameOf = useWeekdayName();
  const { day, weekday, nth, isLast } = patternsFor(start);
  const current = parts.BYDAY?.replace('+', '') || parts.BYMONTHDAY || String(day);
  const offered = new Set([String(day), nth < 5 && `${nth}${weekday}`, isLast && `-1${weekday}`, current]);

  function labelOf(pattern: string): string {
    const [, number = '', code] = /^(-1|\d+)([A-Z]{2})?$/.exec(pattern) ?? [];
    if (!number) return pattern;
    if (!code)
      return number === '-1'
        ? t({ id: 'The last day of the month' })
        : t({ id: 'Day {number} of the month' }, { number });
    const values = { number: Number(number), weekday: nameOf(code, 'long') };
    return number === '-1'
      ? t({ id: 'The last {weekday} of the month' }, values)
      : t(
          {
            id: 'The {number, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} {weekday} of the month',
          },
          values,
        );
  }

  function change(pattern: string): void {
    const byWeekday = /[A-Z]/.test(pattern);
    const BYMONTH =
      parts.FREQ === 'YEARLY' ? (parts.BYMONTH ?? String(Number(start.slice(5, 7)))) : parts.BYMONTH;
    onChange({
      BYMONTH,
      BYSETPOS: undefined,
      BYDAY: byWeekday ? pattern : undefined,
      BYMONTHDAY: byWeekday ? undefined : pattern,
    });
  }

  const options = [...offered].flatMap((value) => (value ? [{ value, label: labelOf(value) }] : []));
  return <Select label={t({ id: 'Day' })} options={options} value={current} onChange={change} />;
}

function Ending({ parts: { COUNT, UNTIL }, start, onChange }: RuleFieldsProps): ReactNode {
  const t = useTranslate();
  const ending = COUNT !== undefined ? 'count' : UNTIL !== undefined ? 'until' : 'never';
  const options = [
    { value: 'count', label: t({ id: 'After a number of times' }) },
    { value: 'until', label: t({ id: 'On a date' }) },
    { value: 'never', label: t({ id: 'Never' }) },
  ];
  const endOfYear = untilStamp(`${start.slice(0, 4)}-12-31`);
  const change = (next: string): void =>
    onChange({ COUNT: next === 'count' ? '10' : undefined, UNTIL: next === 'until' ? endOfYear : undefined });
  return (
    <>
      <Select label={t({ id: 'Stop repeating' })} options={options} value={ending} onChange={change} />
      {ending === 'count' && (
        <TextField
          label={t({ id: 'Times' })}
          type="number"
          required
          min={1}
          max={MAX_OCCURRENCES}
          value={COUNT}
          onChange={(count) => onChange({ COUNT: count })}
        />
      )}
      {ending === 'until' && (
        <TextField
          label={t({ id: 'Last date' })}
          type="date"
          required
          min={start}
          max="9999-12-31"
          value={dayOfStamp(UNTIL ?? '')}
          onChange={(date) => onChange({ UNTIL: date && untilStamp(date) })}
        />
      )}
    </>
  );
}

/** The controls for how often, on which days and for how long an event repeats. */
export function RuleFields(props: RuleFieldsProps): ReactNode {
  const { parts, onChange } = props;
  const t = useTranslate();
  const count = Number(parts.INTERVAL) || 1;
  const units = [
    { value: 'DAILY', label: t({ id: '{count, plural, one {day} other {days}}' }, { count }) },
    { value: 'WEEKLY', label: t({ id: '{count, plural, one {week} other {weeks}}' }, { count }) },
    { value: 'MONTHLY', label: t({ id: '{count, plural, one {month} other {months}}' }, { count }) },
    { value: 'YEARLY', label: t({ id: '{count, plural, one {year} other {years}}' }, { count }) },
  ];
  const dayRules = Object.fromEntries(
    Object.keys(parts).flatMap((name) => (name.startsWith('BY') ? [[name, undefined]] : [])),
  );
  return (
    <>
      <div className="recurrence-pair">
        <TextField
          label={t({ id: 'Repeat every' })}
          type="number"
          required
          min={1}
          max={999}
          value={parts.INTERVAL ?? '1'}
          onChange={(INTERVAL) => onChange({ INTERVAL })}
        />
        <Select
          label={t({ id: 'Unit' })}
          hideLabel
          options={units}
          value={parts.FREQ}
          onChange={(FREQ) => onChange({ ...dayRules, FREQ })}
        />
      </div>
      {parts.FREQ === 'WEEKLY' && <Weekdays {...props} />}
      {(parts.FREQ === 'MONTHLY' || parts.FREQ === 'YEARLY') && <DayOfMonth {...props} />}
      <Ending {...props} />
    </>
  );
}
