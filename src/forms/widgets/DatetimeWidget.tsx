import './widgets.css';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslate } from '../../i18n/translate';
import { parseDate } from '../../ui/dates';
import { useTimeZone } from '../../ui/FormattedDate';
import { edgeOfDay, followingEnd, fromWallClock, toWallClock } from '../dates';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';
import { useFollow } from '../use-follow';

/** Stands for a date that was only partly typed, so that validation objects and it is not taken for none. */
const INCOMPLETE = '…';

export function DatetimeWidget(props: CoreWidgetProps<string> & { dateOnly?: boolean }): ReactNode {
  const { id, value, onChange, isDisabled, formData, dateOnly, widget, type } = props;
  const t = useTranslate();
  const zone = useTimeZone();
  const [typed, setTyped] = useState<{ text: string; value: string | null }>();
  // While a date is typed digit by digit, the field holds none for a while.
  const lastDate = useRef<unknown>(undefined);
  const isPlainDate = dateOnly || widget === 'date' || type === 'date';
  const edge = (id === 'start' || id === 'end') && formData?.whole_day ? id : undefined;
  const hasTime = !isPlainDate && !edge;
  // A time that was chosen first may fall on another date in UTC.
  useFollow(edge, () => {
    const day = toWallClock(value, zone).slice(0, 10);
    if (edge && day) onChange(id, edgeOfDay(day, zone, edge));
  });
  if (id === 'end' && formData?.open_end) return null;

  function valueOf(input: HTMLInputElement): string | null {
    if (!input.value) return input.validity.badInput ? INCOMPLETE : null;
    if (!parseDate(input.value) || input.value < '1000') return INCOMPLETE;
    if (isPlainDate) return input.value;
    return edge ? edgeOfDay(input.value, zone, edge) : fromWallClock(input.value, zone);
  }

  function take(input: HTMLInputElement): void {
    const next = valueOf(input);
    setTyped({ text: input.value, value: next });
    if (parseDate(value)) lastDate.current = value;
    onChange(id, next);
    const end = id === 'start' && !isPlainDate && followingEnd(formData?.end, lastDate.current, next, zone);
    if (end) onChange('end', edge ? edgeOfDay(toWallClock(end, zone).slice(0, 10), zone, 'end') : end);
  }

  const shown = value === INCOMPLETE && typed ? typed.text : toWallClock(value, zone);
  const isUnreadable = value && value !== INCOMPLETE && !shown;
  const notes = [
    props.description,
    hasTime && t({ id: 'Time zone: {zone}.' }, { zone: zone.replaceAll('_', ' ') }),
    isUnreadable && t({ id: 'The stored value, “{value}”, is not a date.' }, { value: String(value) }),
  ];
  const field = { ...props, description: notes.filter(Boolean).join(' ') };
  return (
    <FieldWrapper {...field}>
      <input
        {...controlProps(field)}
        type={hasTime ? 'datetime-local' : 'date'}
        name={id}
        className="kit-input form-date"
        max={hasTime ? '9999-12-31T23:59' : '9999-12-31'}
        value={hasTime ? shown : shown.slice(0, 10)}
        disabled={isDisabled}
        onChange={({ target }) => take(target)}
        // A browser reports no change while the input stays short of a whole date.
        onBlur={({ target }) => target.validity.badInput !== (value === INCOMPLETE) && take(target)}
      />
    </FieldWrapper>
  );
}
