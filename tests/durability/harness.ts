import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { blobPath } from '../../src/backend/store/blobs';
import { Database } from '../../src/backend/store/database';
import { clientFor } from '../../src/backend/testing';

/** Starts a backend in a process of its own, with any caps on the size of its files and of its heap. */
export async function launch(
  dataDir: string,
  { maxFileKib, heapMib }: { maxFileKib?: number; heapMib?: number } = {},
) {
  const heap = heapMib ? [`--max-old-space-size=${heapMib}`] : [];
  const command = [process.execPath, ...heap, '--import', 'tsx', path.join(__dirname, 'server.ts'), dataDir];
  const limit = `ulimit -f ${maxFileKib ?? 'unlimited'}; exec "$@"`;
  const child = spawn('bash', ['-c', limit, 'bash', ...command], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const ended = once(child, 'exit');
  const nextMessage = () =>
    Promise.race([
      once(child, 'message').then(([message]) => message),
      ended.then(() => Promise.reject(new ServerGone())),
    ]);
  const { url } = await nextMessage();
  const login: any = await clientFor(url).post('/@login', { login: 'admin', password: 'admin' });
  return {
    url: url as string,
    token: login.body.token as string,
    /** The most memory that the process has held so far. */
    peakMib: () =>
      Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]) / 1024,
    api: clientFor(url, login.body.token) as Record<string, (...args: any[]) => Promise<any>> & object,
    async runImport(source: string): Promise<{ error?: string }> {
      child.send(source, () => {});
      return nextMessage();
    },
    async kill() {
      child.kill('SIGKILL');
      await ended;
    },
  };
}

export type Server = Awaited<ReturnType<typeof launch>>;

export class ServerGone extends Error {}

/** Checks what no sequence of whole transactions could break. */
export function checkStore(dataDir: string) {
  const db = new Database(path.join(dataDir, 'site.db'));
  assert.equal(db.value('PRAGMA integrity_check'), 'ok');
  assert.deepEqual(db.all('PRAGMA foreign_key_check'), []);
  const misplaced = `SELECT child.path FROM items child JOIN items folder ON folder.id = child.parent
                     WHERE child.path <> folder.path || '/' || child.name OR child.depth <> folder.depth + 1`;
  assert.deepEqual(db.column(misplaced), []);
  const count = (table: string) => db.value(`SELECT count(*) FROM ${table}`);
  for (const table of ['documents', 'briefs', 'fulltext']) assert.equal(count(table), count('items'), table);
  const lost = db
    .column<string>('SELECT hash FROM used_blobs')
    .filter((hash) => !fs.existsSync(blobPath(dataDir, hash)));
  assert.deepEqual(lost, []);
  db.close();
}

/** Writes an export of one folder with `count` files in it. */
export function writeExport(target: string, name: string, count: number, bytesOf: (index: number) => Buffer) {
  const save = (file: string, data: string | Buffer) => {
    fs.mkdirSync(path.dirname(path.join(target, 'content', file)), { recursive: true });
    fs.writeFileSync(path.join(target, 'content', file), data);
    return file;
  };
  const files = [
    save('folder.json', JSON.stringify({ '@id': `/${name}`, '@type': 'Document', UID: name, title: name })),
  ];
  for (let index = 0; index < count; index += 1) {
    const file = {
      blob_path: save(`${index}.bin`, bytesOf(index)),
      filename: 'a.bin',
      'content-type': 'text/plain',
    };
    files.push(
      save(
        `${index}.json`,
        JSON.stringify({ '@id': `/${name}/${index}`, '@type': 'File', UID: `${name}-${index}`, file }),
      ),
    );
  }
  save('__metadata__.json', JSON.stringify({ _data_files_: files }));
}

export function fileItem(id: string, bytes: Buffer) {
  const file = {
    data: bytes.toString('base64'),
    encoding: 'base64',
    filename: id,
    'content-type': 'text/plain',
  };
  return { '@type': 'File', id, file };
}
