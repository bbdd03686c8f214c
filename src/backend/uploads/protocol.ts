import { HttpError, refusal } from '../http/errors';
import type { Call } from '../types';

const VERSION = '1.0.0';

export const TUS_HEADERS = { 'tus-resumable': VERSION, 'cache-control': 'no-store' };
export const TUS_OPTIONS = { ...TUS_HEADERS, 'tus-version': VERSION, 'tus-extension': 'creation,expiration' };

export function checkVersion({ request }: Call): void {
  if (request.headers['tus-resumable'] === VERSION) return;
  const message = `This needs the header "Tus-Resumable: ${VERSION}".`;
  throw new HttpError(412, message, { error: { type: 'Precondition Failed', message } }, TUS_OPTIONS);
}

export function readSize({ request }: Call, header: 'Upload-Length' | 'Upload-Offset'): number {
  const value = String(request.headers[header.toLowerCase()]);
  if (!/^\d{1,15}$/.test(value)) throw refusal(400, 'Bad Request', `${header} must be a number of bytes.`);
  return Number(value);
}

/** `Upload-Metadata` is a list of keys, each with its value in base64. */
export function readMetadata({ request }: Call): Map<string, string> {
  const pairs = String(request.headers['upload-metadata'] ?? '').split(',');
  return new Map(
    pairs.map((pair) => {
      const [key = '', value = ''] = pair.trim().split(' ');
      return [key.toLowerCase(), Buffer.from(value, 'base64').toString()];
    }),
  );
}
