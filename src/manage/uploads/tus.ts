import { type DetailedError, Upload } from 'tus-js-client';
import { type ApiError, noAnswer, refusal } from '../../api/errors';
import { API_SEGMENT, encodePath, joinPath } from '../../api/urls';
import { isPicture } from '../../forms/files';
import { config } from '../../registry/config';
import type { Transfer } from './queue';

const CHUNK_BYTES = 4 * 1024 * 1024;
const RETRY_DELAYS = [0, 1_000, 3_000, 10_000];

function toApiError({ originalResponse: response }: DetailedError): ApiError {
  if (!response) return noAnswer('unreachable');
  try {
    return refusal(response.getStatus(), JSON.parse(response.getBody()), response.getBody());
  } catch {
    return refusal(response.getStatus(), undefined, response.getBody());
  }
}

/** Uploads in pieces. After a failure or a reload, the same file carries on from where the backend stands. */
export async function sendByTus(
  { file, folder, signal, onProgress }: Transfer,
  token: string | null,
): Promise<void> {
  const { publicURL, readableToken } = config.settings;
  let allSent = false;
  const upload = new Upload(file, {
    endpoint: publicURL + API_SEGMENT + encodePath(joinPath(folder, '@tus-upload')),
    chunkSize: CHUNK_BYTES,
    retryDelays: RETRY_DELAYS,
    removeFingerprintOnSuccess: true,
    headers: {
      Accept: 'application/json',
      ...(readableToken && token && { Authorization: `Bearer ${token}` }),
    },
    metadata: {
      filename: file.name,
      'content-type': file.type || 'application/octet-stream',
      '@type': isPicture(file) ? 'Image' : 'File',
    },
    onProgress(sent, total) {
      allSent = sent === total;
      onProgress(sent / total);
    },
    // The last piece makes the item. If its answer is lost, starting over could make a second one.
    onShouldRetry: ({ originalResponse: response }) =>
      !allSent && (!response || response.getStatus() >= 500 || response.getStatus() === 409),
  });
  const [earlier] = await upload.findPreviousUploads();
  if (earlier) upload.resumeFromPreviousUpload(earlier);
  if (signal.aborted) throw noAnswer('aborted');

  await new Promise<void>((resolve, reject) => {
    upload.options.onSuccess = () => resolve();
    upload.options.onError = (error) => reject(toApiError(error as DetailedError));
    signal.addEventListener('abort', () => void upload.abort().finally(() => reject(noAnswer('aborted'))));
    upload.start();
  });
}
