import type { IncomingMessage } from 'node:http';
import busboy from 'busboy';
import { parseTime } from '../content/time';
import { badRequest, tooLarge } from '../http/errors';
import { isRecord, readText } from '../http/params';
import { LIMITS } from '../limits';
import type { Json } from '../types';
import type { AliasRow } from './rules';

export function checkCount<Row>(rows: Row[]): Row[] {
  if (rows.length > LIMITS.aliasesPerRequest)
    throw badRequest(`One request can hold at most ${LIMITS.aliasesPerRequest} aliases.`);
  return rows;
}

/** The body's `items`, each of which is a path or an object with one. */
export function rowsOf(body: Json): AliasRow[] {
  return checkCount([body.items ?? []].flat()).map((given: unknown) => {
    const entry = isRecord(given) ? given : { path: given };
    return {
      path: readText(entry.path, 'path'),
      target: readText(entry['redirect-to'], 'redirect-to', ''),
      created: parseTime(entry.datetime) ?? undefined,
    };
  });
}

/** The one file of a multipart form. */
export function readUploadedFile(request: IncomingMessage): Promise<Buffer> {
  const limit = LIMITS.aliasBytes;
  return new Promise((resolve, reject) => {
    const unreadable = (error: unknown): void =>
      reject(badRequest(`The form cannot be read. ${(error as Error).message}`));
    const chunks: Buffer[] = [];
    try {
      const form = busboy({ headers: request.headers, limits: { files: 1, fields: 0, fileSize: limit } });
      form.on('file', (_name, file) => {
        file.on('data', (chunk: Buffer) => chunks.push(chunk));
        file.on('limit', () => reject(tooLarge('A CSV file', limit)));
        file.on('error', unreadable);
      });
      form.on('close', () =>
        chunks.length > 0
          ? resolve(Buffer.concat(chunks))
          : reject(badRequest('The form holds no file, or an empty one.')),
      );
      form.on('error', unreadable);
      request.on('error', unreadable).pipe(form);
    } catch (error) {
      unreadable(error);
    }
  });
}
