import type { UnknownAction } from 'redux';

export const UPDATE_INTL = 'UPDATE_INTL';

export interface IntlState {
  /** A BCP 47 tag, such as `pt-BR`. */
  locale: string;
  /** The visitor's wishes, best first: the language cookie, then the browser's languages. */
  preferred: string[];
}

export function updateIntl(change: Partial<IntlState>): UnknownAction {
  return { type: UPDATE_INTL, payload: change };
}

export function intl(state: IntlState = { locale: 'en', preferred: [] }, action: UnknownAction): IntlState {
  return action.type === UPDATE_INTL ? { ...state, ...(action.payload as Partial<IntlState>) } : state;
}
