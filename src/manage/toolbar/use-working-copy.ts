import { CopyCheck, CopyPlus, CopyX } from 'lucide-react';
import type { WorkingCopyLink } from '../../api/types/management';
import { useHistory } from '../../router/navigation-context';
import { useTranslate } from '../../i18n/translate';
import type { RequestAction } from '../../registry/types';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { applyWorkingCopy, createWorkingCopy, removeWorkingCopy } from '../../store/resources/workingcopy';
import type { Question } from '../../ui/kit/confirm';
import { hasAction } from '../gate/rights';
import { type Command, present } from '../parts/RowMenu';
import { useWrite } from '../parts/use-write';

export function useWorkingCopy(): Command[] {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const history = useHistory();
  const item = useAppSelector((state) => state.content.data);
  const mayCreate = useAppSelector(hasAction('iterate_checkout'));
  const mayApply = useAppSelector(hasAction('iterate_checkin'));
  const mayDiscard = useAppSelector(hasAction('iterate_checkout_cancel'));
  const hasBin = useAppSelector(hasAction('recyclebin'));
  const { write } = useWrite();
  if (!item) return [];
  const path = item['@id'];
  const original = (item.working_copy_of as WorkingCopyLink | null | undefined)?.['@id'];

  const create = async (): Promise<void> => history.push((await dispatch(createWorkingCopy(path)))['@id']);
  const finish = (action: RequestAction, question: Question) => async () => {
    if (await write(action, { question })) history.replace(original ?? path);
  };

  return present([
    mayCreate && { label: t({ id: 'Create working copy' }), icon: CopyPlus, run: () => write(create) },
    mayApply && {
      label: t({ id: 'Apply working copy' }),
      icon: CopyCheck,
      run: finish(applyWorkingCopy(path), {
        title: t({ id: 'Apply working copy' }),
        message: t({ id: 'Its content replaces that of the original.' }),
        confirmLabel: t({ id: 'Apply' }),
      }),
    },
    mayDiscard && {
      label: t({ id: 'Discard working copy' }),
      icon: CopyX,
      run: finish(removeWorkingCopy(path), {
        title: t({ id: 'Discard working copy' }),
        message: hasBin
          ? t({ id: 'It goes to the recycle bin. The original stays as it is.' })
          : t({ id: 'Its changes are lost. The original stays as it is.' }),
        confirmLabel: t({ id: 'Discard' }),
        danger: true,
      }),
    },
  ]);
}
