import { useMemo, useRef } from 'react';
import type { Summary } from '../api/types';
import { useObjectBrowser } from '../forms/browser/use-object-browser';
import { uploadFile, useUploadFolder } from '../forms/files';
import { holdSaving } from '../forms/unfinished';
import { useAppDispatch } from '../store/hooks';

/** What the editor asks of the app around it. */
export interface EditorServices {
  browse: ReturnType<typeof useObjectBrowser>;
  upload(file: File): Promise<Summary>;
}

export function useEditorServices(): EditorServices {
  const now = { browse: useObjectBrowser(), folder: useUploadFolder(), dispatch: useAppDispatch() };
  const latest = useRef(now);
  latest.current = now;
  return useMemo(
    () => ({
      browse: (options) => latest.current.browse(options),
      upload(file) {
        const uploaded = uploadFile(latest.current.dispatch, latest.current.folder, file);
        holdSaving(uploaded.then(Boolean));
        return uploaded;
      },
    }),
    [],
  );
}
