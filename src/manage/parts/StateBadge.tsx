import './parts.css';
import type { ReactNode } from 'react';
import { type Translate, useTranslate } from '../../i18n/translate';

const TONES: Record<string, string> = { published: 'success', pending: 'warning', private: 'danger' };

export const stateTone = (state: string): string => TONES[state] ?? 'accent';

/** Summaries carry a state's id alone. These are the states of Plone's default workflow. */
export function stateTitle(state: string, t: Translate): string {
  if (state === 'published') return t({ id: 'Published' });
  if (state === 'pending') return t({ id: 'Pending review' });
  return state === 'private' ? t({ id: 'Private' }) : state.replaceAll('_', ' ');
}

export function StateBadge({ state }: { state?: string | null }): ReactNode {
  const t = useTranslate();
  return (
    state && (
      <span className="kit-badge" data-tone={stateTone(state)}>
        {stateTitle(state, t)}
      </span>
    )
  );
}
