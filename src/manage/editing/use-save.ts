import { useRef, useState } from 'react';
import { useIntl } from 'react-intl';
import type { ApiFailure } from '../../api/types';
import { type BlockError, validateBlocks } from '../../editor/validate-blocks';
import { errorsFromBackend } from '../../forms/backend-errors';
import type { FormErrors } from '../../forms/types';
import { hasErrors, validate } from '../../forms/validate';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { setSession } from '../../store/resources/session';
import { confirmTakeOver } from './LockNotice';
import { type Decisions, type Saved, saveSession } from './save';
import type { EditSession } from './session';

export interface Refusal {
  errors?: FormErrors;
  blockError?: BlockError;
  /** Why saving failed, where no field is to blame. */
  message?: string;
}

export interface Saving {
  pending: boolean;
  /** Validates and saves. `after` runs on success, while the form still counts as busy. */
  save(after: (saved: Saved) => unknown): Promise<void>;
}

export function useSave(
  session: EditSession,
  settle: Decisions['settle'],
  onRefusal: (refusal: Refusal) => void,
): Saving {
  const { store, schema, mode } = session;
  const t = useTranslate();
  const intl = useIntl();
  const dispatch = useAppDispatch();
  const [pending, setPending] = useState(false);
  const busy = useRef(false);

  function refuse(refusal: Refusal): void {
    if (refusal.errors) store.showTab('page');
    onRefusal(refusal);
  }

  function check(): Refusal | undefined {
    const data = store.get();
    const stored = mode === 'edit' ? session.pristine : undefined;
    const errors = validate(schema, data, intl, stored);
    if (hasErrors(errors)) return { errors };
    const [invalid] = validateBlocks(data, intl, stored);
    if (!invalid) return undefined;
    store.select(invalid.path, 'block');
    store.showTab('block');
    // A block may show its settings in a form of its own, which knows nothing of this.
    return {
      blockError: invalid,
      message: t({ id: 'Not saved. {reason}' }, { reason: `${invalid.label}: ${invalid.message}` }),
    };
  }

  function explain(error: unknown): Refusal {
    const { status = 0 } = error as Partial<ApiFailure>;
    if (status >= 502 && status <= 504) {
      const advice =
        mode === 'edit'
          ? t({ id: 'Your changes may not have been saved. Save again.' })
          : t({
              id: 'The item may have been added all the same. Look in another tab before you save again.',
            });
      return { message: `${explainError(error, t)} ${advice}` };
    }
    const { '': general, ...errors } =
      status === 400 ? errorsFromBackend(error, schema, t) : { '': [explainError(error, t)] };
    const reason =
      status === 401
        ? t({ id: 'Your session has ended, or you may no longer edit this. Log in again.' })
        : general?.join(' ');
    return {
      errors: hasErrors(errors) ? errors : undefined,
      message: reason && t({ id: 'Not saved. {reason}' }, { reason }),
    };
  }

  async function save(after: (saved: Saved) => unknown): Promise<void> {
    if (busy.current) return;
    const refusal = check();
    refuse(refusal ?? {});
    if (refusal) return;
    setPending((busy.current = true));
    try {
      const saved = await saveSession(session, dispatch, {
        settle,
        mayTakeOver: (rival) => confirmTakeOver(rival, t),
      });
      if (saved) await after(saved);
    } catch (error) {
      // Without a session, the toolbar asks for a login on top of the form.
      if ((error as Partial<ApiFailure>).status === 401) dispatch(setSession(null));
      refuse(explain(error));
    } finally {
      setPending((busy.current = false));
    }
  }

  return { pending, save };
}
