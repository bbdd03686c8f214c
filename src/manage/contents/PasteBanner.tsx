import { ClipboardPaste } from 'lucide-react';
import type { ReactNode } from 'react';
import { isWithin } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { copyContent, moveContent } from '../../store/resources/clipboard';
import { Button } from '../../ui/kit/Button';
import { toast } from '../../ui/kit/toast';
import { canAdd } from '../gate/rights';
import { useHidingCheck } from '../links/use-hiding-check';
import { Banner } from '../parts/Banner';
import { useItem } from '../parts/ItemScreen';
import { referenceTo } from '../parts/paths';
import { useWrite } from '../parts/use-write';
import { clipboard } from './clipboard';

export function PasteBanner({ folder, onPasted }: { folder: string; onPasted(): void }): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const held = clipboard.use();
  const mayAdd = useAppSelector(canAdd);
  const { write, pending } = useWrite(onPasted);
  const target = useItem();
  const { confirmMove } = useHidingCheck();
  if (!held) return null;
  const { action, items } = held;
  const count = items.length;

  async function paste(): Promise<void> {
    if (action === 'cut' && !(await confirmMove(items, target))) return;
    const pasted = await dispatch(
      (action === 'cut' ? moveContent : copyContent)(items.map(referenceTo), folder),
    );
    clipboard.set(null);
    // Plone passes over what it cannot find, and says nothing.
    const missing = count - pasted.length;
    if (missing > 0)
      throw new Error(
        t(
          { id: '{count, plural, one {# item was} other {# items were}} not found, and not pasted.' },
          { count: missing },
        ),
      );
    toast.success(t({ id: 'Pasted' }));
  }

  const intoItself = action === 'cut' && items.some((item) => isWithin(item['@id'], folder));
  const buttons = (
    <div className="kit-row">
      <Button size="small" variant="quiet" onPress={() => clipboard.set(null)}>
        {t({ id: 'Cancel' })}
      </Button>
      <Button
        size="small"
        variant="primary"
        icon={ClipboardPaste}
        isDisabled={!mayAdd || intoItself}
        isPending={pending}
        onPress={() => void write(paste)}
      >
        {t({ id: 'Paste here' })}
      </Button>
    </div>
  );
  return (
    <Banner action={buttons}>
      {action === 'cut'
        ? t({ id: '{count, plural, one {# item} other {# items}} ready to move' }, { count })
        : t({ id: '{count, plural, one {# item} other {# items}} ready to copy' }, { count })}
    </Banner>
  );
}
