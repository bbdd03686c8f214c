import { useEffect, useEffectEvent, useRef } from 'react';
import { useHistory } from '../router/navigation-context';
import { useTranslate } from '../i18n/translate';
import { confirm } from '../ui/kit/confirm';

/**
 * Asks before unsaved work is left. `keepDraft` says whether it could keep the work.
 * Gives a function that lets the next navigation through.
 */
export function useLeaveWarning(dirty: boolean, keepDraft?: () => boolean): () => void {
  const t = useTranslate();
  const history = useHistory();
  const unblock = useRef<() => void>(undefined);
  const mayLeave = useEffectEvent(() =>
    confirm({
      title: t({ id: 'Leave without saving?' }),
      message: keepDraft?.()
        ? t({ id: 'This browser keeps your changes as a draft.' })
        : t({ id: 'Your changes will be lost.' }),
      confirmLabel: t({ id: 'Leave' }),
      cancelLabel: t({ id: 'Keep editing' }),
    }),
  );

  useEffect(() => {
    if (!dirty) return;
    // While it blocks, the history also has the browser ask before a reload, or before the tab closes.
    const release = history.block(async ({ retry }) => {
      if (!(await mayLeave())) return;
      release();
      retry();
    });
    unblock.current = release;
    return release;
  }, [dirty, history]);

  return () => unblock.current?.();
}
