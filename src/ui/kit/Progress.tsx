import './controls.css';
import type { ReactNode } from 'react';
import { Label } from 'react-aria-components/Label';
import { ProgressBar as AriaProgressBar } from 'react-aria-components/ProgressBar';
import { useTranslate } from '../../i18n/translate';
import { AriaLocale } from './AriaLocale';

export function Spinner({ label }: { label?: string }): ReactNode {
  const t = useTranslate();
  return <span className="kit-spinner" role="progressbar" aria-label={label ?? t({ id: 'Loading' })} />;
}

export interface ProgressBarProps {
  label: string;
  /** From 0 to 100. */
  value: number;
  hideLabel?: boolean;
}

export function ProgressBar({ label, value, hideLabel }: ProgressBarProps): ReactNode {
  return (
    <AriaLocale>
      <AriaProgressBar className="kit-progress" value={value} aria-label={hideLabel ? label : undefined}>
        {({ percentage, valueText }) => (
          <>
            {!hideLabel && <Label>{label}</Label>}
            {!hideLabel && <span className="kit-muted">{valueText}</span>}
            <span className="kit-progress-track">
              <span style={{ inlineSize: `${percentage}%` }} />
            </span>
          </>
        )}
      </AriaProgressBar>
    </AriaLocale>
  );
}
