import { useEffect, useEffectEvent } from 'react';
import { uploadFile } from '../../forms/files';
import { withoutLocation } from '../../forms/without-location';
import { useAppStore } from '../../store/hooks';
import { createUploadQueue, isUnfinished, type Send } from './queue';

/** Smaller files go in one request, and have little to lose by starting over. */
const TUS_FROM_BYTES = 2 * 1024 * 1024;

/** It outlasts navigation, so that uploads carry on while the editor works elsewhere. Only browsers fill it. */
export const uploads = createUploadQueue();

const warn = (event: Event): void => event.preventDefault();

uploads.subscribe(() => {
  if (uploads.get().some(isUnfinished)) window.addEventListener('beforeunload', warn);
  else window.removeEventListener('beforeunload', warn);
});

/** Gives a function that queues files for a folder, and calls `onArrival` as they get there. */
export function useUploads(folder: string, onArrival: () => void): (files: File[]) => void {
  const { dispatch, getState } = useAppStore();
  const arrived = useEffectEvent(onArrival);

  useEffect(() => {
    const countDone = (): number =>
      uploads.get().filter((upload) => upload.folder === folder && upload.status === 'done').length;
    let seen = countDone();
    return uploads.subscribe(() => {
      const done = countDone();
      if (done > seen) arrived();
      seen = done;
    });
  }, [folder]);

  const send: Send = async (transfer) => {
    const { file, signal, onProgress } = transfer;
    if (file.size < TUS_FROM_BYTES)
      return uploadFile(dispatch, transfer.folder, file, (sent, total) => onProgress(sent / total), signal);
    const { sendByTus } = await import('./tus');
    return sendByTus({ ...transfer, file: await withoutLocation(file) }, getState().userSession.token);
  };
  return (files) => uploads.add(files, folder, send);
}
