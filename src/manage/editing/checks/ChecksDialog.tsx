import { CircleCheck } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { Content } from '../../../api/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import { Dialog } from '../../../ui/kit/Dialog';
import { Spinner } from '../../../ui/kit/Progress';
import { FindingList } from './FindingList';
import { type Finding, runChecks } from './run-checks';

interface ChecksDialogProps {
  item: Content;
  onShow(block: string[]): void;
  onClose(): void;
}

export function ChecksDialog({ item, onShow, onClose }: ChecksDialogProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [findings, setFindings] = useState<Finding[]>();
  useEffect(() => void dispatch(runChecks(item)).then(setFindings), [dispatch, item]);
  return (
    <Dialog title={t({ id: 'Checks' })} isDismissable onClose={onClose}>
      <div aria-live="polite">
        {!findings && <Spinner />}
        {findings?.length === 0 && (
          <p className="findings-none">
            <CircleCheck aria-hidden />
            {t({ id: 'No problems with images, headings or links.' })}
          </p>
        )}
        {!!findings?.length && <FindingList findings={findings} onShow={onShow} />}
      </div>
    </Dialog>
  );
}
