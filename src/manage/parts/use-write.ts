import { useState } from 'react';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import type { RequestAction } from '../../registry/types';
import { useAppDispatch } from '../../store/hooks';
import { confirm, type Question } from '../../ui/kit/confirm';
import { toast } from '../../ui/kit/toast';

export interface WriteOptions {
  /** Asked first. */
  question?: Question;
  /** Shown on success. */
  done?: string;
}

export interface Writer {
  /** Resolves with whether the change was made. A failure is shown, not thrown. */
  write(change: RequestAction | (() => Promise<unknown>), options?: WriteOptions): Promise<boolean>;
  pending: boolean;
}

/** Makes changes that have no form to show their outcome. `refresh` also runs after a failure, which may be partial. */
export function useWrite(refresh?: () => unknown): Writer {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [running, setRunning] = useState(0);
  return {
    pending: running > 0,
    async write(change, { question, done } = {}) {
      if (question && !(await confirm(question))) return false;
      setRunning((count) => count + 1);
      try {
        await (typeof change === 'function' ? change() : dispatch(change));
        if (done) toast.success(done);
        return true;
      } catch (error) {
        toast.error(explainError(error, t));
        return false;
      } finally {
        await refresh?.();
        setRunning((count) => count - 1);
      }
    },
  };
}
