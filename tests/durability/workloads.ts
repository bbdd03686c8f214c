import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { fileItem, type Server, writeExport } from './harness';

/** A numbered sequence of writes, of which one at a time is under way. */
export interface Workload {
  name: string;
  setUp?(server: Server): Promise<void>;
  /** Resolves once the server has acknowledged write number `step`. */
  write(server: Server, step: number): Promise<void>;
  /** Whether write number `step`, the last one tried, is there. It throws if that write is half there. */
  isDone(server: Server, step: number): Promise<boolean>;
}

const CARGO = 20;
const IMPORTED = 6;

const bytesOf = (step: number) => Buffer.alloc(20_000 + ((step * 7919) % 400_000), `file ${step} `);

async function succeed(request: Promise<any>) {
  const { status, body } = await request;
  assert.ok(status < 300, `${status}: ${JSON.stringify(body)}`);
  return body;
}

async function countIn({ api }: Server, query: string) {
  return (await succeed(api.get(`/@search?${query}`))).items_total;
}

const saves: Workload = {
  name: 'saves',
  async setUp(server) {
    await succeed(server.api.post('/', { '@type': 'Document', id: 'page', title: 'New' }));
    await this.write(server, 0);
  },
  async write({ api }, step) {
    const blocks = {
      text: { '@type': 'slate', value: [{ type: 'p', children: [{ text: `word${step} `.repeat(500) }] }] },
    };
    await succeed(api.patch('/page', { title: String(step), subjects: [`tag${step}`], blocks }));
  },
  async isDone(server, step) {
    const page = await succeed(server.api.get('/page'));
    const saved = Number(page.title);
    assert.ok(saved === step || saved === step - 1, `The page is at save ${saved}, not near ${step}.`);
    assert.equal(page.blocks.text.value[0].children[0].text, `word${saved} `.repeat(500));
    assert.equal(await countIn(server, `SearchableText=word${saved}&Subject=tag${saved}`), 1);
    return saved === step;
  },
};

const moves: Workload = {
  name: 'moves',
  async setUp({ api }) {
    await succeed(api.post('/', { '@type': 'Document', id: 'cargo-0', title: 'Cargo' }));
    for (let index = 0; index < CARGO; index += 1)
      await succeed(api.post('/cargo-0', { '@type': 'Document', title: 'Crate' }));
  },
  async write({ api }, step) {
    await succeed(api.patch(`/cargo-${step - 1}`, { id: `cargo-${step}` }));
  },
  async isDone(server, step) {
    const [before, after] = await Promise.all(
      [step - 1, step].map((at) => countIn(server, `path=/cargo-${at}`)),
    );
    assert.deepEqual([before, after].sort(), [0, CARGO + 1]);
    if (after && step > 0) assert.equal((await server.api.get(`/cargo-${step - 1}/crate`)).status, 302);
    return after > 0;
  },
};

const uploads: Workload = {
  name: 'uploads',
  async setUp(server) {
    await succeed(server.api.post('/', { '@type': 'Document', id: 'files', title: 'Files' }));
    await this.write(server, 0);
  },
  async write({ api }, step) {
    await succeed(api.post('/files', fileItem(`file-${step}`, bytesOf(step))));
  },
  async isDone(server, step) {
    const count = await countIn(server, 'path=/files&portal_type=File');
    assert.ok(count === step || count === step + 1, `There are ${count} files at upload ${step}.`);
    for (let at = Math.max(0, count - 10); at < count; at += 1) {
      assert.ok(
        bytesOf(at).equals(await succeed(server.api.get(`/files/file-${at}/@@download`))),
        `file-${at} is damaged.`,
      );
    }
    return count > step;
  },
};

function imports(scratch: string): Workload {
  return {
    name: 'imports',
    setUp(server) {
      return this.write(server, 0);
    },
    async write(server, step) {
      const source = path.join(scratch, 'export');
      fs.rmSync(source, { recursive: true, force: true });
      writeExport(source, `import-${step}`, IMPORTED, (index) => Buffer.from(`${step}/${index}`));
      assert.deepEqual(await server.runImport(source), {});
    },
    async isDone(server, step) {
      for (let earlier = Math.max(0, step - 5); earlier < step; earlier += 1) {
        assert.equal(await countIn(server, `path=/import-${earlier}`), IMPORTED + 1);
      }
      const count = await countIn(server, `path=/import-${step}`);
      assert.ok(count === 0 || count === IMPORTED + 1, `Import ${step} left ${count} items.`);
      if (count)
        assert.equal(String(await succeed(server.api.get(`/import-${step}/3/@@download`))), `${step}/3`);
      return count > 0;
    },
  };
}

export function workloads(scratch: string): Workload[] {
  return [saves, moves, uploads, imports(scratch)];
}
