import { type ReactNode, type SubmitEvent, useState } from 'react';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { useStatus } from '../../rendering/render-context';
import { useAppLocation } from '../../router/navigation-context';
import { useAppSelector, useAppStore } from '../../store/hooks';
import { selectAsync } from '../../store/resources/async-data';
import { useSubmit } from '../use-submit';
import {
  type Fields,
  NAME_FIELD,
  type PlainForm,
  refusalKey,
  type Refused,
  sendForm,
  sentParam,
  TRAP_FIELD,
} from './plain-form';

export interface PlainFormState {
  /** For the `<form>` element. */
  props: { method: 'post'; action: string; onSubmit(event: SubmitEvent<HTMLFormElement>): void };
  /** Render these inside it. */
  hiddenFields: ReactNode;
  /** What was typed into a form that the server refused, for each field's `defaultValue`. */
  typed: Fields;
  busy: boolean;
  /** Why the last attempt failed, as a sentence. */
  failure?: string;
  /** The outcome of the last attempt, if it succeeded. */
  sent?: string;
}

function RefusedStatus({ status }: { status: number }): ReactNode {
  useStatus(status);
  return null;
}

/** The state of a plain form, whether the browser or the server sent it. `onSent` runs in the browser alone. */
export function usePlainForm(form: PlainForm, onSent?: (outcome: string) => unknown): PlainFormState {
  const t = useTranslate();
  const { dispatch, getState } = useAppStore();
  const location = useAppLocation();
  const posted = useAppSelector((state) => selectAsync<Refused>(state, refusalKey(form))?.data);
  // The first attempt in the browser replaces what the server had to say.
  const [own, setOwn] = useState<{ sent?: string }>();
  const { onSubmit, busy, error } = useSubmit(async (fields, element) => {
    setOwn({});
    const sent = await sendForm(form, fields, { dispatch, getState, location, t });
    await onSent?.(sent);
    for (const field of element.querySelectorAll<HTMLInputElement>('input:not([type=hidden]), textarea'))
      field.value = '';
    setOwn({ sent });
  });
  const refused = own ? undefined : posted;

  const query = new URLSearchParams(location.search);
  const redirected = query.get(sentParam(form)) ?? undefined;
  query.delete(sentParam(form));
  // An address without a path stays on this page, whatever its own path looks like.
  const action = `?${query}${form.anchor ? `#${form.anchor}` : ''}`;

  return {
    props: { method: 'post', action, onSubmit },
    hiddenFields: (
      <>
        <input type="hidden" name={NAME_FIELD} value={form.name} />
        <input hidden name={TRAP_FIELD} autoComplete="off" />
        {refused && <RefusedStatus status={refused.status} />}
      </>
    ),
    typed: posted?.fields ?? {},
    busy,
    failure: error ? explainError(error, t) : refused?.reason,
    sent: own ? own.sent : refused ? undefined : redirected,
  };
}
