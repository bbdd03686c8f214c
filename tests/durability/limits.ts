/**
 * Sends what goes past each limit of size, and the largest that does not, to a backend whose heap is capped.
 * It checks the answers, and prints how long each took.
 *
 *     yarn tsx tests/durability/limits.ts [--heap 256]
 */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { LIMITS } from '../../src/backend/limits';
import { clientFor, temporaryFolder } from '../../src/backend/testing';
import { fileItem, launch, type Server } from './harness';

type Case = [name: string, status: number, message: RegExp, send: () => Promise<any>];

/** A small PNG whose header claims 30,000 pixels a side. */
async function pixelBomb() {
  const png = await sharp({ create: { width: 1, height: 1, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  for (const at of [16, 20]) png.writeUInt32BE(30_000, at);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  return { data: png.toString('base64'), encoding: 'base64', filename: 'a.png' };
}

function casesFor({ api, url }: Server): Case[] {
  const visitor = clientFor(url);
  const page = (json: object) => api.post('/', { '@type': 'Document', title: 'Page', ...json });
  const html = (text: string) => page({ blocks: { a: { '@type': 'html', html: text } } });
  const nested = (depth: number): object => ({ a: { blocks: depth > 0 ? nested(depth - 1) : {} } });
  const listing = (v: string[]) =>
    visitor.post('/@querystring-search', { query: [{ i: 'UID', o: 'selection.any', v }] });
  const csv = (text: string) =>
    api.post(
      '/@aliases',
      `--x\r\ncontent-disposition: form-data; name="file"; filename="a.csv"\r\n\r\n${text}\r\n--x--`,
      {
        'content-type': 'multipart/form-data; boundary=x',
      },
    );
  const almost = LIMITS.bodyBytes - 1000;
  return [
    [
      'The largest file in base64',
      201,
      /^/,
      () => api.post('/', fileItem('large', Buffer.alloc(almost * 0.75))),
    ],
    ['A larger body', 413, /request/, () => api.post('/', ' '.repeat(LIMITS.bodyBytes + 1))],
    ['A visitor’s large body', 413, /request/, () => visitor.post('/@login', ' '.repeat(almost))],
    ['A body of small values', 400, /values/, () => api.post('/', `{"a":[${'{},'.repeat(almost / 3)}{}]}`)],
    ['A body of escapes', 413, /item/, () => page({ rights: '\\'.repeat(almost / 2) })],
    ['Deep JSON', 400, /nest/, () => api.post('/', `{"a":${'['.repeat(900_000)}${']'.repeat(900_000)}}`)],
    [
      'The most values',
      201,
      /^/,
      () => page({ blocks: { a: { list: Array(LIMITS.jsonValues / 2 - 100).fill({}) } } }),
    ],
    ['Deep blocks', 400, /nest/, () => page({ blocks: nested(LIMITS.blockDepth) })],
    ['Deep HTML', 400, /nest/, () => html('<b>'.repeat(LIMITS.itemBytes / 4))],
    ['Too much HTML', 413, /item/, () => html('<p>a</p>'.repeat(almost / 8))],
    ['Too many pixels', 400, /pixels/, async () => page({ '@type': 'Image', image: await pixelBomb() })],
    [
      'Too large an upload',
      413,
      /file/,
      () =>
        api.post('/@tus-upload', undefined, {
          'tus-resumable': '1.0.0',
          'upload-length': String(LIMITS.fileBytes + 1),
        }),
    ],
    ['Too many values in a query', 400, /values/, () => listing(Array(200_000).fill('a'))],
    ['Too many words', 400, /words/, () => visitor.get(`/@search?SearchableText=${'a+'.repeat(20_000)}`)],
    ['Too many aliases', 400, /aliases/, () => csv('/a,/\n'.repeat(LIMITS.aliasBytes / 5 - 1))],
    ['A CSV file of empty rows', 400, /aliases/, () => csv('\n'.repeat(LIMITS.aliasBytes - 1))],
    ['A CSV row of empty cells', 400, /row/, () => csv(','.repeat(LIMITS.aliasBytes - 1))],
    [
      'Too large a batch of whole items',
      400,
      /whole items/,
      async () => {
        for (let count = 0; count < 5; count += 1)
          await page({ rights: 'x'.repeat(LIMITS.itemBytes - 1000) });
        return api.get('/@search?fullobjects&b_size=500');
      },
    ],
  ];
}

async function main() {
  const { heap } = parseArgs({ options: { heap: { type: 'string', default: '256' } } }).values;
  const dataDir = await temporaryFolder();
  const server = await launch(dataDir, { heapMib: Number(heap) });
  try {
    for (const [name, status, message, send] of casesFor(server)) {
      const started = performance.now();
      const answer = await send();
      assert.equal(answer.status, status, name);
      assert.match(answer.body.message ?? '', message, name);
      console.log(`${status} in ${Math.round(performance.now() - started)} ms: ${name}`);
    }
    console.log(`With a heap of ${heap} MiB, the process peaked at ${Math.round(server.peakMib())} MiB.`);
  } finally {
    await server.kill();
    fs.rmSync(dataDir, { recursive: true });
  }
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
