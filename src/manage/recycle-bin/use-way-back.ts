import type { ApiFailure, Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { type Resource, useThunk } from '../../store/use-resource';
import { toast } from '../../ui/kit/toast';
import { useWrite } from '../parts/use-write';
import { findWayBack, restoreDeleted, undoTransactions, type WayBack } from './undo';

export interface Undoing {
  way: Resource<WayBack>;
  /** Says beforehand whether the deletion can be taken back. */
  notice: string | undefined;
  /** Says that items were deleted, with Undo where there is a way. `onRestored` gets their addresses. */
  announce(items: Summary[], onRestored: (addresses: string[]) => void): void;
}

export function useWayBack(): Undoing {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const { write } = useWrite();
  const way = useThunk(findWayBack, []);
  const { data } = way;

  function noticeOf(found: WayBack): string {
    if (found.by === 'bin' && found.days)
      return t(
        { id: 'Deleted items stay in the recycle bin for {days, plural, one {# day} other {# days}}.' },
        { days: found.days },
      );
    return {
      bin: t({ id: 'Deleted items go to the recycle bin.' }),
      manager: t({ id: 'Only a manager of the site can bring deleted items back.' }),
      transaction: t({
        id: 'This site has no recycle bin. You can undo this right afterwards, until something else on the site changes.',
      }),
      nobody: t({ id: 'This cannot be undone.' }),
    }[found.by];
  }

  function undo(items: Summary[]): Promise<string[]> {
    if (data?.by === 'bin') return dispatch(restoreDeleted(items));
    return dispatch(undoTransactions(items)).catch((error: ApiFailure) => {
      throw error.status === 400
        ? new Error(t({ id: 'Nothing was undone. Later changes build on these.' }))
        : error;
    });
  }

  function announce(items: Summary[], onRestored: (addresses: string[]) => void): void {
    const text =
      items.length === 1
        ? t({ id: 'Deleted “{name}”' }, { name: items[0]?.title ?? '' })
        : t({ id: 'Deleted {count, plural, one {# item} other {# items}}' }, { count: items.length });
    const onPress = (): void =>
      void write(() => undo(items).then(onRestored), { done: t({ id: 'Restored' }) });
    const possible = data?.by === 'bin' || data?.by === 'transaction';
    toast.success(text, possible ? { action: { label: t({ id: 'Undo' }), onPress } } : {});
  }

  return { way, notice: data && noticeOf(data), announce };
}
