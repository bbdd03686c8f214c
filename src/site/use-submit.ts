import { type SubmitEvent, useState } from 'react';
import type { ApiFailure } from '../api/types';

export interface Submission {
  onSubmit(event: SubmitEvent<HTMLFormElement>): void;
  busy: boolean;
  error: ApiFailure | null;
}

/** Sends a plain form's fields, once at a time. They stay in the form, so a failure loses nothing that was typed. */
export function useSubmit(
  send: (fields: Record<string, string>, form: HTMLFormElement) => Promise<unknown>,
): Submission {
  const [{ busy, error }, setState] = useState<Omit<Submission, 'onSubmit'>>({ busy: false, error: null });

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (busy) return;
    const form = event.currentTarget;
    setState({ busy: true, error: null });
    send(Object.fromEntries(new FormData(form)) as Record<string, string>, form).then(
      () => setState({ busy: false, error: null }),
      (failure: ApiFailure) => setState({ busy: false, error: failure }),
    );
  }

  return { onSubmit, busy, error };
}
