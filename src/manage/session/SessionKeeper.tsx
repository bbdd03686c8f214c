import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { lazyComponent } from '../../code-splitting/lazy';
import { useNavigation } from '../../router/navigation-context';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { toast } from '../../ui/kit/toast';
import { type SessionChange, watchSession } from './watch-session';

const LoginAgain = lazyComponent(() => import('./LoginAgain'));

/** Follows the session. A form is never reloaded: its user logs in again on top of it. */
export function SessionKeeper({ onForm }: { onForm: boolean }): ReactNode {
  const t = useTranslate();
  const { liveStore, reload } = useNavigation();
  const loggedIn = useAppSelector((state) => !!state.userSession.token);

  const onChange = useEffectEvent((change: SessionChange) => {
    if (onForm) return;
    if (change === 'expired') toast.info(t({ id: 'Your session has ended' }));
    void reload();
  });
  useEffect(() => watchSession(liveStore, (change) => onChange(change)), [liveStore]);

  return onForm && !loggedIn && <LoginAgain />;
}
