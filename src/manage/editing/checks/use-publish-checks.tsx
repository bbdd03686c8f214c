import type { Content } from '../../../api/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import { confirm } from '../../../ui/kit/confirm';
import { FindingList } from './FindingList';
import { runChecks } from './run-checks';

/** Gives a function that checks an item and resolves with whether to publish it. It asks only if it finds something. */
export function usePublishChecks(): (item: Content) => Promise<boolean> {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  return async (item) => {
    const findings = await dispatch(runChecks(item));
    if (findings.length === 0) return true;
    return confirm({
      title: t({ id: 'Before you publish' }),
      message: <FindingList findings={findings} />,
      confirmLabel: t({ id: 'Publish anyway' }),
    });
  };
}
