import fs from 'node:fs';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { newUid } from '../content/create';
import { refusal } from '../http/errors';
import { LIMITS } from '../limits';
import type { Site } from '../types';

/** How far an upload has come is the size of its file, so that it survives a crash without a write per part. */
export const UPLOAD_TABLES = `
  CREATE TABLE uploads (id TEXT PRIMARY KEY, upload TEXT NOT NULL, expires INTEGER NOT NULL) STRICT;
`;

export interface Upload {
  id: string;
  owner: string | null;
  /** The folder that gets a new item of `newType`, or without that the item whose file is replaced. */
  item: number;
  newType?: string;
  field: string;
  length: number;
  filename?: string;
  contentType?: string;
}

export function fileOf({ dataDir }: Site, id: string): string {
  return path.join(dataDir, 'uploads', id);
}

export function offsetOf(site: Site, { id }: Upload): number {
  return fs.statSync(fileOf(site, id), { throwIfNoEntry: false })?.size ?? 0;
}

export function findUpload({ db }: Site, id: string): Upload | undefined {
  const json = db.value<string>('SELECT upload FROM uploads WHERE id = ? AND expires > ?', id, Date.now());
  return json === undefined ? undefined : { ...(JSON.parse(json) as Upload), id };
}

/** Its bytes stay until the transaction is committed, so that an upload that met a full disk can be finished later. */
export function removeUpload(site: Site, id: string): void {
  site.db.run('DELETE FROM uploads WHERE id = ?', id);
  site.db.afterCommit(() => fs.rmSync(fileOf(site, id), { force: true }));
}

/** Gives an upload more time, and tells until when. */
export function extendUpload({ db }: Site, id: string): Date {
  const expires = Date.now() + LIMITS.uploadMs;
  db.run('UPDATE uploads SET expires = ? WHERE id = ?', expires, id);
  return new Date(expires);
}

/** Clears away uploads that were abandoned, and the bytes of those that a crash left behind. */
function clearOut(site: Site): void {
  const { db } = site;
  db.run('DELETE FROM uploads WHERE expires <= ?', Date.now());
  const folder = fileOf(site, '');
  for (const id of fs.existsSync(folder) ? fs.readdirSync(folder) : [])
    if (!findUpload(site, id)) fs.rmSync(fileOf(site, id), { force: true });
}

/** Gives the new upload's id. */
export function addUpload(site: Site, upload: Omit<Upload, 'id'>): string {
  const { db } = site;
  clearOut(site);
  const id = newUid();
  db.run('INSERT INTO uploads VALUES (?, ?, 0)', id, JSON.stringify(upload));
  return id;
}

/** Streams a request's body to the end of an upload. What arrived before a connection broke is kept. */
export async function appendPart(site: Site, upload: Upload, request: IncomingMessage): Promise<void> {
  const file = fileOf(site, upload.id);
  await fs.promises.mkdir(path.dirname(file), { recursive: true });
  const start = offsetOf(site, upload);
  const handle = await fs.promises.open(file, 'a');
  try {
    let size = start;
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > upload.length) {
        await handle.truncate(start);
        throw refusal(413, 'Too Large', `This part goes past the upload’s length of ${upload.length} bytes.`);
      }
      await handle.appendFile(chunk);
    }
    await handle.sync();
  } catch (error) {
    throw request.errored
      ? refusal(400, 'Bad Request', 'The connection broke before the part was complete.')
      : error;
  } finally {
    await handle.close();
  }
}
