import { useState } from 'react';
import type { Summary } from '../api/types';
import { explainError } from '../i18n/errors/explain';
import { useTranslate } from '../i18n/translate';
import { useAppDispatch } from '../store/hooks';
import { fileProblem, uploadFile } from './files';

export interface Upload {
  /** Resolves with the new item, or with nothing once `error` says why there is none. */
  start(file: File): Promise<Summary | undefined>;
  /** From 0 to 100, while a file is on its way. */
  progress?: number;
  error?: string;
}

export function useUpload(folder: string, imagesOnly: boolean): Upload {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [state, setState] = useState<Omit<Upload, 'start'>>({});

  async function start(file: File): Promise<Summary | undefined> {
    const problem = fileProblem(file, imagesOnly, t);
    setState(problem ? { error: problem } : { progress: 0 });
    if (problem) return;
    try {
      const item = await uploadFile(dispatch, folder, file, (sent, total) =>
        setState({ progress: (100 * sent) / total }),
      );
      setState({});
      return item;
    } catch (error) {
      setState({
        error: t(
          { id: '{name} was not uploaded: {reason}' },
          { name: file.name, reason: explainError(error, t) },
        ),
      });
    }
  }

  return { ...state, start };
}
