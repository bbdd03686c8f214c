import { type ReactNode, useState } from 'react';
import { msg, useTranslate } from '../../i18n/translate';
import { FormattedDate, useTimeZone } from '../../ui/FormattedDate';

const RHYTHMS: Record<string, string> = {
  DAILY: msg({ id: '{count, plural, one {Every day} other {Every # days}}' }),
  WEEKLY: msg({ id: '{count, plural, one {Every week} other {Every # weeks}}' }),
  MONTHLY: msg({ id: '{count, plural, one {Every month} other {Every # months}}' }),
  YEARLY: msg({ id: '{count, plural, one {Every year} other {Every # years}}' }),
};

const DAYS_LISTED = 100;

/** How often an event repeats. Its days are worked out in the browser, and only when asked for. */
export function Recurrence({ rule, start }: { rule: string; start: Date }): ReactNode {
  const t = useTranslate();
  const timeZone = useTimeZone();
  const [days, setDays] = useState<string[]>();
  const rhythm = RHYTHMS[/FREQ=([A-Z]+)/.exec(rule)?.[1] ?? ''];
  const count = Number(/INTERVAL=(\d+)/.exec(rule)?.[1] ?? 1);

  function list(): void {
    import('../../calendar/occurrences')
      .then(({ daysOf }) =>
        setDays(daysOf({ start: start.toISOString(), recurrence: rule }, timeZone, DAYS_LISTED)),
      )
      .catch(() => setDays(undefined));
  }

  return (
    <details onToggle={list}>
      <summary>{rhythm ? t({ id: rhythm }, { count }) : t({ id: 'All dates' })}</summary>
      {days ? (
        <ul>
          {days.map((day) => (
            <li key={day}>
              <FormattedDate date={day} format={{ dateStyle: 'full' }} />
            </li>
          ))}
        </ul>
      ) : (
        t({ id: 'The calendar file holds all dates.' })
      )}
    </details>
  );
}
