/**
 * Runs the backend where the system refuses to let its files grow, and checks that writes fail with a clear
 * error, reads go on, and nothing acknowledged is lost.
 *
 *     yarn tsx tests/durability/full-disk.ts [--disk FOLDER]
 *
 * `--disk` names a folder on a small file system, which is then really filled. On Linux:
 *
 *     unshare -Urm sh -c 'mount -t tmpfs -o size=32m none /mnt && yarn tsx tests/durability/full-disk.ts --disk /mnt'
 */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { temporaryFolder } from '../../src/backend/testing';
import { checkStore, fileItem, launch, type Server, writeExport } from './harness';

const LIMIT_KIB = 3072;
const TOO_BIG = Buffer.alloc((LIMIT_KIB + 1) * 1024, 'x');

function assertFull({ status, body }: any) {
  assert.equal(status, 507);
  assert.match(body.message, /disk is full.*Nothing was saved/);
}

/** Adds pages until the database can take no more, and says how many it took. */
async function fill({ api }: Server) {
  for (let count = 0; count < 1000; count += 1) {
    const answer = await api.post('/', { '@type': 'Document', title: 'Filler', rights: 'x'.repeat(50_000) });
    if (answer.status === 201) continue;
    assertFull(answer);
    return count;
  }
  throw new Error('The disk never became full.');
}

/** Takes all of a disk's room but the limit, and gives the file that holds it. */
function takeRoom(folder: string) {
  const { bavail, bsize } = fs.statfsSync(folder);
  assert.ok(bavail * bsize < 2 ** 28, '--disk takes a file system with less than 256 MiB free.');
  const ballast = path.join(folder, 'ballast');
  fs.writeFileSync(ballast, Buffer.alloc(bavail * bsize - LIMIT_KIB * 1024));
  return ballast;
}

async function main() {
  const { disk } = parseArgs({ options: { disk: { type: 'string' } } }).values;
  const scratch = await temporaryFolder();
  const dataDir = fs.mkdtempSync(path.join(disk ?? scratch, 'data-'));
  const source = path.join(scratch, 'export');
  const fillers = async ({ api }: Server) => (await api.get('/@search?Title=Filler')).body.items_total;
  writeExport(source, 'imported', 1, () => TOO_BIG);

  let server = await launch(dataDir, disk ? {} : { maxFileKib: LIMIT_KIB });
  try {
    const ballast = disk && takeRoom(dataDir);
    assertFull(await server.api.post('/', fileItem('big', TOO_BIG)));
    assert.match((await server.runImport(source)).error ?? '', /disk is full/);
    assert.deepEqual(fs.readdirSync(path.join(dataDir, 'tmp')), []);
    const saved = await fill(server);
    assert.ok(saved > 0);
    assert.equal(await fillers(server), saved);
    await server.kill();

    if (ballast) {
      // A server that restarts on the full disk still serves.
      server = await launch(dataDir);
      assert.equal(await fillers(server), saved);
      await server.kill();
      fs.rmSync(ballast);
    }
    server = await launch(dataDir);
    assert.equal(await fillers(server), saved);
    assert.equal((await server.api.get('/imported')).status, 404);
    assert.equal((await server.api.post('/', fileItem('big', TOO_BIG))).status, 201);
    checkStore(dataDir);
    console.log(`A full disk refused an upload, an import and a save, and kept all ${saved} earlier saves.`);
  } finally {
    await server.kill();
  }
  for (const folder of [dataDir, scratch]) fs.rmSync(folder, { recursive: true });
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
