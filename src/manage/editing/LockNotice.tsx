import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LockInfo } from '../../api/types';
import { explainError } from '../../i18n/errors/explain';
import { type Translate, useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { confirm } from '../../ui/kit/confirm';
import { toast } from '../../ui/kit/toast';
import { Banner } from './Banner';
import type { EditLock } from './lock';
import { useRivalLock } from './use-session';

function whoHolds({ creator_name, creator = '' }: LockInfo, t: Translate): string {
  return t({ id: '{name} is editing this item.' }, { name: creator_name || creator });
}

export function confirmTakeOver(rival: LockInfo, t: Translate): Promise<boolean> {
  return confirm({
    title: whoHolds(rival, t),
    message: t({ id: 'If you take over, they keep their unsaved work, and can merge it with yours later.' }),
    confirmLabel: t({ id: 'Take over' }),
  });
}

/** Says who holds the item's lock, while that is someone else. */
export function LockNotice({ lock }: { lock: EditLock }): ReactNode {
  const t = useTranslate();
  const rival = useRivalLock(lock);
  if (!rival) return null;

  const takeOver = async (): Promise<void> => {
    if (await confirmTakeOver(rival, t))
      await lock.takeOver().catch((error: unknown) => toast.error(explainError(error, t)));
  };
  const action = (
    <Button size="small" onPress={takeOver}>
      {t({ id: 'Take over' })}
    </Button>
  );
  return (
    <Banner tone="warning" icon={Lock} actions={rival.stealable && action}>
      {whoHolds(rival, t)}{' '}
      {!rival.stealable &&
        t({ id: 'This item has a lock that cannot be taken over, such as that of a working copy.' })}
    </Banner>
  );
}
