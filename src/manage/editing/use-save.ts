import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useIntl } from 'react-intl';
import { getParentUrl } from '../../api/urls';
import { type BlockError, validateBlocks } from '../../editor/validate-blocks';
import { errorsFromBackend } from '../../forms/backend-errors';
import type { FormErrors } from '../../forms/types';
import { finishInput, holdSaving } from '../../forms/unfinished';
import { hasErrors, validate } from '../../forms/validate';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import type { Store } from '../../registry/types';
import { useNavigation } from '../../router/navigation-context';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { setSession } from '../../store/resources/session';
import { isReservedId } from '../parts/free-id';
import { type Decisions, type Saved, saveSession } from './save';
import { askingEditor, ownReason } from './saving/decisions';
import { isUnanswered, statusOf } from './saving/requests';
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

/** Add-ons upload through `createContent`, which shows only in the store. Resolves once no such request is open. */
function addonUploads(app: Store): Promise<true> {
  return new Promise((resolve) => {
    const stop = app.subscribe(look);
    function look(): void {
      const { create, subrequests } = app.getState().content;
      if ([create, ...Object.values(subrequests)].some(({ loading }) => loading)) return;
      stop();
      resolve(true);
    }
    look();
  });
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
  const { liveStore } = useNavigation();
  const [pending, setPending] = useState(false);
  const busy = useRef(false);
  // What was refused for want of a session no longer holds once there is one.
  const loggedIn = useAppSelector((state) => !!state.userSession.token);
  const forgetRefusal = useEffectEvent(() => onRefusal({}));
  useEffect(() => (loggedIn ? undefined : () => forgetRefusal()), [loggedIn]);

  function refuse(refusal: Refusal): void {
    if (refusal.errors) store.showTab('page');
    onRefusal(refusal);
  }

  function unfinished(obstacle: 'text' | 'upload' | undefined): Refusal | undefined {
    if (!obstacle) return undefined;
    const reason =
      obstacle === 'text'
        ? t({ id: 'An address that you typed cannot be used. Correct it or remove it.' })
        : t({ id: 'An upload failed. Try it again, or save without it.' });
    return { message: t({ id: 'Not saved. {reason}' }, { reason }) };
  }

  function check(): Refusal | undefined {
    const data = store.get();
    const stored = mode === 'edit' ? session.pristine : undefined;
    const errors = validate(schema, data, intl, stored);
    const id = String(session.changes().id ?? '').trim();
    const folder = mode === 'edit' || session.created ? getParentUrl(session.path) : session.path;
    if (isReservedId(folder, id))
      errors.id = [t({ id: 'A screen has the short name “{id}”. Choose another.' }, { id })];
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
    const status = statusOf(error);
    const own = ownReason(error, t);
    if (own) return { message: t({ id: 'Not saved. {reason}' }, { reason: own }) };
    if (isUnanswered(error)) {
      const advice = t({ id: 'Your changes may not have been saved. Saving again is safe.' });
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
    setPending((busy.current = true));
    try {
      holdSaving(addonUploads(liveStore));
      const refusal = unfinished(await finishInput()) ?? check();
      refuse(refusal ?? {});
      if (refusal) return;
      const saved = await saveSession(session, dispatch, askingEditor(settle, t));
      if (saved) await after(saved);
      else if (session.unconfirmed.writes.length > 0 && session.unconfirmed.forms.length === 0)
        refuse({
          message: t({
            id: 'Your save replaced one that was made at the same moment. Save again to merge the two.',
          }),
        });
    } catch (error) {
      // Without a session, the toolbar asks for a login on top of the form.
      if (statusOf(error) === 401) dispatch(setSession(null));
      refuse(explain(error));
    } finally {
      setPending((busy.current = false));
    }
  }

  return { pending, save };
}
