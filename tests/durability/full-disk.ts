/**
 * Runs the backend where the system refuses to let its files grow, and checks that writes fail with a clear
 * error, reads go on, and nothing acknowledged is lost.
 *
 *     yarn tsx tests/durability/full-disk.ts
 */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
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
  throw new Error('The limit on file size had no effect.');
}

async function main() {
  const scratch = await temporaryFolder();
  const [dataDir, source] = [path.join(scratch, 'data'), path.join(scratch, 'export')];
  const fillers = async ({ api }: Server) => (await api.get('/@search?Title=Filler')).body.items_total;
  writeExport(source, 'imported', 1, () => TOO_BIG);

  let server = await launch(dataDir, LIMIT_KIB);
  try {
    assertFull(await server.api.post('/', fileItem('big', TOO_BIG)));
    assert.match((await server.runImport(source)).error ?? '', /disk is full/);
    assert.deepEqual(fs.readdirSync(path.join(dataDir, 'tmp')), []);
    const saved = await fill(server);
    assert.ok(saved > 0);
    assert.equal(await fillers(server), saved);
    await server.kill();

    server = await launch(dataDir);
    assert.equal(await fillers(server), saved);
    assert.equal((await server.api.get('/imported')).status, 404);
    assert.equal((await server.api.post('/', fileItem('big', TOO_BIG))).status, 201);
    checkStore(dataDir);
    console.log(`A full disk refused an upload, an import and a save, and kept all ${saved} earlier saves.`);
  } finally {
    await server.kill();
  }
  fs.rmSync(scratch, { recursive: true });
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
