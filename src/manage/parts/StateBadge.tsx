import './parts.css';
import type { ReactNode } from 'react';
import type { Content, Summary } from '../../api/types';
import { type Translate, useTranslate } from '../../i18n/translate';
import { scheduleOf } from './schedule';

const TONES: Record<string, string> = { published: 'success', pending: 'warning', private: 'danger' };

export const stateTone = (state: string): string => TONES[state] ?? 'accent';

/** Summaries carry a state's id alone. These are the states of Plone's default workflow. */
export function stateTitle(state: string, t: Translate): string {
  if (state === 'published') return t({ id: 'Published' });
  if (state === 'pending') return t({ id: 'Pending review' });
  return state === 'private' ? t({ id: 'Private' }) : state.replaceAll('_', ' ');
}

export interface ShownState {
  title: string;
  tone: string;
}

/**
 * What to call an item's state. "Published" would mislead while its dates keep it from visitors, and a working
 * copy's own state means nothing. `title` is the backend's name for the state.
 */
export function shownState(item: Summary | Content, t: Translate, title?: string): ShownState {
  const state = item.review_state ?? '';
  const schedule = /published|^(external|visible)$/.test(state) && scheduleOf(item);
  if (item.working_copy_of) return { title: t({ id: 'Working copy' }), tone: 'accent' };
  if (!schedule) return { title: title ?? stateTitle(state, t), tone: stateTone(state) };
  return {
    title: schedule.kind === 'expired' ? t({ id: 'Expired' }) : t({ id: 'Scheduled' }),
    tone: 'warning',
  };
}

/** Give it the `item` where its dates are known. */
export function StateBadge({
  item,
  state = item?.review_state,
}: {
  item?: Summary;
  state?: string | null;
}): ReactNode {
  const t = useTranslate();
  if (!state) return null;
  const { title, tone } = shownState({ ...item, review_state: state } as Summary, t);
  return (
    <span className="kit-badge" data-tone={tone}>
      {title}
    </span>
  );
}
